package org.shaftbench.design;

import java.nio.file.Path;
import java.util.Objects;
import org.shaftbench.casefile.internal.key.CaseKeys;
import org.shaftbench.casefile.internal.key.FatigueKeys;
import org.shaftbench.casefile.internal.key.Fields;
import org.shaftbench.casefile.internal.key.FilletKeys;
import org.shaftbench.casefile.internal.key.Key;
import org.shaftbench.casefile.internal.key.LoadKeys;
import org.shaftbench.casefile.internal.key.MaterialKeys;
import org.shaftbench.casefile.internal.key.NotchKeys;
import org.shaftbench.casefile.internal.key.NotchType;
import org.shaftbench.casefile.internal.key.Range;
import org.shaftbench.casefile.internal.read.CaseReader;
import org.shaftbench.casefile.internal.tree.Document;
import org.shaftbench.casefile.internal.tree.Node;
import org.shaftbench.model.InputException;
import org.shaftbench.model.internal.UnitSystem;
import org.shaftbench.model.internal.input.Case;
import org.shaftbench.model.internal.load.LoadRange;
import org.shaftbench.model.internal.option.FatigueOptions.Method;

/**
 * A notch or a whole shaft, as a case file describes it. It is immutable. Its values are checked
 * when it is calculated, so one edit may leave it invalid until the next.
 */
public final class ShaftCase {
  private final Document document;

  private ShaftCase(Document document) {
    this.document = document;
  }

  /**
   * Reads a case file. Files that it names are sought beside it.
   *
   * @throws InputException if the file cannot be read or is not JSON
   */
  public static ShaftCase read(Path file) {
    return new ShaftCase(Document.read(file));
  }

  /**
   * Reads the text of a case file. Files that it names are sought in the working directory.
   *
   * @throws InputException if the text is not JSON
   */
  public static ShaftCase parse(String json) {
    return new ShaftCase(Document.parse(json));
  }

  /** Starts a case of one notch. {@link #with} sets any other key of the case that it builds. */
  public static Builder builder() {
    return new Builder();
  }

  /** A copy with a number, in the case's units, at a path such as {@code notch.fillet.radii[0]}. */
  public ShaftCase with(String path, double value) {
    return new ShaftCase(CaseReader.edited(document, path, Node.of(value)));
  }

  /** A copy with a name, a quantity with its unit, or {@code true} or {@code false} at a path. */
  public ShaftCase with(String path, String value) {
    return new ShaftCase(CaseReader.edited(document, path, Node.typed(value)));
  }

  /** The text of its case file. */
  public String toJson() {
    return document.text();
  }

  @Override
  public String toString() {
    return toJson();
  }

  Case input() {
    return CaseReader.read(document);
  }

  /**
   * Gathers one notch, its material, its loads and the method, in mm, N, N·m and MPa. A later call
   * replaces an earlier one of its kind. It is for one thread.
   */
  public static final class Builder {
    private static final Fields EMPTY = new Fields(Node.EMPTY, UnitSystem.SI);
    private static final Key<?> BORE = NotchKeys.BORE.in(CaseKeys.NOTCH);

    private Document document = Document.of(Node.EMPTY);

    private Builder() {}

    /** A step with a square face and a fillet of one radius. */
    public Builder shoulder(double smallDiameter, double largeDiameter, double radius) {
      Node fillet = EMPTY.with(FilletKeys.RADIUS, radius).object();
      return notch(NotchType.SHOULDER, smallDiameter, largeDiameter, NotchKeys.FILLET, fillet);
    }

    /** A U-groove, whose root has the small diameter. */
    public Builder groove(double smallDiameter, double largeDiameter, double radius) {
      return notch(
          NotchType.GROOVE, smallDiameter, largeDiameter, NotchKeys.RADIUS, Node.of(radius));
    }

    /** A hole along the axis. */
    public Builder bore(double diameter) {
      return set(BORE, Node.of(diameter));
    }

    /** A steel of the catalogue, by name. */
    public Builder material(String name) {
      return set(CaseKeys.MATERIAL, Node.of(Objects.requireNonNull(name)));
    }

    /** A steel with these strengths in the part. */
    public Builder material(double ultimateStrength, double yieldStrength) {
      Fields steel = EMPTY.with(MaterialKeys.ULTIMATE, ultimateStrength);
      return set(CaseKeys.MATERIAL, steel.with(MaterialKeys.YIELD, yieldStrength).object());
    }

    /** A bending moment in which the shaft rotates, so that its stress is fully reversed. */
    public Builder bending(double moment) {
      return set(LoadKeys.BENDING.in(CaseKeys.LOADS), Node.of(moment));
    }

    /** A bending moment that swings between two values, on a shaft that does not rotate. */
    public Builder bending(double min, double max) {
      return load(LoadKeys.BENDING, min, max);
    }

    /** A steady torque. */
    public Builder torque(double torque) {
      return set(LoadKeys.TORQUE.in(CaseKeys.LOADS), Node.of(torque));
    }

    /** A torque that swings between two values. */
    public Builder torque(double min, double max) {
      return load(LoadKeys.TORQUE, min, max);
    }

    /** A steady axial force; tension is positive. */
    public Builder axial(double force) {
      return set(LoadKeys.AXIAL.in(CaseKeys.LOADS), Node.of(force));
    }

    /** An axial force that swings between two values. */
    public Builder axial(double min, double max) {
      return load(LoadKeys.AXIAL, min, max);
    }

    /** Shigley's method, which is also the default. */
    public Builder shigley() {
      return set(CaseKeys.FATIGUE, EMPTY.choosing(FatigueKeys.METHOD, Method.SHIGLEY).object());
    }

    /** DIN 743, for a surface with this mean roughness depth in µm. */
    public Builder din743(double rz) {
      Fields fatigue = EMPTY.choosing(FatigueKeys.METHOD, Method.DIN743);
      return set(CaseKeys.FATIGUE, fatigue.with(FatigueKeys.RZ, rz).object());
    }

    /**
     * The proof after FKM with local stresses, for a surface with this mean roughness depth in µm.
     */
    public Builder fkm(double rz) {
      Fields fatigue = EMPTY.choosing(FatigueKeys.METHOD, Method.FKM);
      return set(CaseKeys.FATIGUE, fatigue.with(FatigueKeys.RZ, rz).object());
    }

    /** The case. As any other, it is checked when it is calculated. */
    public ShaftCase build() {
      return new ShaftCase(document);
    }

    private Builder notch(NotchType type, double small, double large, Key<?> key, Node radius) {
      Fields notch = EMPTY.choosing(NotchKeys.TYPE, type).with(NotchKeys.SMALL, small);
      notch = notch.with(NotchKeys.LARGE, large).with(key, radius);
      return set(CaseKeys.NOTCH, notch.with(NotchKeys.BORE, BORE.get(document)).object());
    }

    private Builder set(Key<?> key, Node value) {
      document = key.set(document, value);
      return this;
    }

    private Builder load(Key<LoadRange> key, double min, double max) {
      Range range = (Range) key.kind();
      Fields ends = EMPTY.with(range.min(), Node.of(min)).with(range.max(), Node.of(max));
      return set(key.in(CaseKeys.LOADS), ends.object());
    }
  }
}
