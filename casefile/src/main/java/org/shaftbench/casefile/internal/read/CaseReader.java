package org.shaftbench.casefile.internal.read;

import java.util.List;
import org.shaftbench.casefile.internal.key.CaseSchema;
import org.shaftbench.casefile.internal.key.Fields;
import org.shaftbench.casefile.internal.key.Value;
import org.shaftbench.casefile.internal.text.Names;
import org.shaftbench.casefile.internal.tree.Document;
import org.shaftbench.casefile.internal.tree.DrawingSymbols;
import org.shaftbench.casefile.internal.tree.KeyPath;
import org.shaftbench.casefile.internal.tree.Node;
import org.shaftbench.model.internal.BadInput;
import org.shaftbench.model.internal.Notes;
import org.shaftbench.model.internal.UnitSystem;
import org.shaftbench.model.internal.input.Case;
import org.shaftbench.model.internal.input.CaseBuilder;
import org.shaftbench.model.internal.input.TitleBlock;
import org.shaftbench.model.internal.load.Spectrum;
import org.shaftbench.model.internal.material.Finish;
import org.shaftbench.model.internal.material.Material;
import org.shaftbench.model.internal.material.Steel;
import org.shaftbench.model.internal.notch.Notch;
import org.shaftbench.model.internal.option.FatigueOptions;
import org.shaftbench.model.internal.option.OptimizeOptions;
import org.shaftbench.model.internal.option.ScfOptions;
import org.shaftbench.model.internal.option.ScfSource;
import org.shaftbench.model.internal.option.SizeOptions;
import org.shaftbench.model.internal.shaft.Shaft;

/** Turns a document into a case, or refuses it with the place of the fault. */
public final class CaseReader {
  /** The newest format of case files that this release reads. */
  public static final int FORMAT = 1;

  private static final List<String> KEYS =
      List.of(
          "format",
          "title",
          "project",
          "drawing",
          "revision",
          "preparedBy",
          "checkedBy",
          "units",
          "notch",
          "shaft",
          "material",
          "materials",
          "finish",
          "loads",
          "spectrum",
          "scf",
          "fatigue",
          "size",
          "optimize",
          "$schema");

  private static final List<String> SECTIONS =
      List.of("notch", "material", "loads", "fatigue", "size", "scf", "shaft", "optimize");

  private CaseReader() {}

  /** The case, with any files that it names read too. */
  public static Case read(Document document) {
    return new Value(inlined(document).root(), units(document)).read("", CaseReader::whole);
  }

  /** The same case without other files: a spectrum's table and the user's steels are written in. */
  public static Document inlined(Document document) {
    UnitSystem units = units(document);
    Document whole = document;
    if (document.get("spectrum") instanceof Node.Text file) {
      Node blocks =
          SideFile.read(document, "spectrum", file.text(), path -> SpectrumFile.read(path, units));
      whole = whole.with("spectrum", blocks);
    }
    if (document.get("materials") instanceof Node.Text file) {
      Node steels =
          SideFile.read(
              document, "materials", file.text(), path -> MaterialFile.entries(path, units));
      whole = whole.with("materials", steels);
    }
    return whole;
  }

  /** The document with a value set. A steel's name stays when a key under it is set. */
  public static Document edited(Document document, String path, Node value) {
    Node material = document.get("material");
    boolean named = material != null && !(material instanceof Node.Members);
    return material != null && named && KeyPath.of(path).folded().startsWith("material.")
        ? document.with("material", Node.EMPTY.with("name", material)).with(path, value)
        : document.with(path, value);
  }

  /** The units of the document's bare numbers. Refuses a format that this release cannot read. */
  public static UnitSystem units(Document document) {
    if (!(document.root() instanceof Node.Members root)) {
      throw new BadInput("", "A case is one object in { }. Keep each case in a file of its own.");
    }
    Fields top = new Fields(root, UnitSystem.SI);
    int format = top.optional("format", Value::integer, FORMAT);
    if (format != FORMAT) {
      throw new BadInput(
          "format",
          "is {}, but this release reads format {}. Correct it, or use a newer release.",
          format,
          FORMAT);
    }
    return top.optional("units", CaseReader::unitSystem, UnitSystem.SI);
  }

  static UnitSystem unitSystem(Value name) {
    return switch (Names.fold(name.node().display())) {
      case "metric" -> UnitSystem.SI;
      case "imperial", "uscustomary" -> UnitSystem.US;
      default -> name.choice(List.of(UnitSystem.values()), UnitSystem::name);
    };
  }

  private static Case whole(Value value) {
    refuseMisplaced(value.anyFields());
    Fields top = value.fields(KEYS);
    for (String section : SECTIONS) {
      Node node = top.object().get(section);
      if (node != null) {
        DrawingSymbols.checkAll(section, node);
      }
    }
    top.notBoth("notch", "shaft");
    top.notBoth("shaft", "loads");
    top.notBoth("shaft", "spectrum");
    top.notBoth("loads", "spectrum");
    CaseBuilder builder = Case.builder().units(value.units()).titleBlock(titleBlock(top));
    boolean ratiosOnly = top.optional("notch", notch -> notch(notch, builder), false);
    Shaft shaft = top.optional("shaft", ShaftReader::read);
    List<Steel> own = top.optional("materials", MaterialFile::steels, List.of());
    Material material =
        top.optional("material", named -> MaterialReader.read(named, own), Material.NONE);
    Double speed = shaft == null ? null : shaft.commonSpeed();
    Case input =
        builder
            .shaft(shaft)
            .material(material)
            .finish(top.optional("finish", name -> name.keyed(Finish.class)))
            .duty(
                top.has("spectrum")
                    ? top.required("spectrum", LoadsReader::spectrum)
                    : top.optional("loads", LoadsReader::loads))
            .scf(top.optional("scf", OptionsReader::scf, ScfOptions.NONE))
            .fatigue(
                top.optional(
                    "fatigue",
                    fatigue -> FatigueReader.read(fatigue, material, speed),
                    FatigueOptions.NONE))
            .size(
                top.optional(
                    "size",
                    size -> OptionsReader.size(size, ratiosOnly),
                    new SizeOptions(null, ratiosOnly)))
            .optimize(top.optional("optimize", OptionsReader::optimize, OptimizeOptions.NONE))
            .build();
    Notes notes = new Notes(value.units());
    UnitMistakes.check(input, notes);
    UndercutSeats.check(Document.of(value.node()), input, notes);
    warnOfUnused(input, notes);
    return builder.notes(notes.warnings(), notes.assumed()).build();
  }

  /** A brace closed too early leaves a section's key at the top, where no other key is like it. */
  private static void refuseMisplaced(Fields top) {
    for (String key : top.object().members().keySet()) {
      if (Names.find(key, KEYS) != null || Names.same(key, Fields.NOTE)) {
        continue;
      }
      for (String section : SECTIONS) {
        if (isKey(section + "." + key)) {
          throw new BadInput(
              Names.shortened(key), "is an unknown key here. Move it into \"{}\".", section);
        }
      }
    }
  }

  private static boolean isKey(String path) {
    try {
      return CaseSchema.key(KeyPath.of(path)).path().folded().equals(KeyPath.of(path).folded());
    } catch (BadInput unknown) {
      return false;
    }
  }

  /** Gives the builder the notch and its tolerances, and says whether it lacks a size. */
  private static boolean notch(Value value, CaseBuilder builder) {
    Tolerances tolerances = new Tolerances();
    Notch notch = NotchReader.read(tolerances.lift(value));
    builder.notch(notch).tolerances(tolerances.of(notch));
    return NotchReader.lacksSize(value);
  }

  private static TitleBlock titleBlock(Fields top) {
    return new TitleBlock(
        top.optional("title", Value::text),
        top.optional("project", Value::text),
        top.optional("drawing", Value::text),
        top.optional("revision", Value::text),
        top.optional("preparedBy", Value::text),
        top.optional("checkedBy", Value::text));
  }

  private static void warnOfUnused(Case input, Notes notes) {
    boolean din = input.fatigue().usesDin();
    if (din && input.finish() != null) {
      unused("finish", "DIN 743 goes by fatigue.rz", notes);
    }
    if (din && input.scf().measure() != null) {
      unused("scf.measure", "DIN 743 always takes the principal factor", notes);
    }
    if (!input.scf().given().isEmpty() && input.scf().source() != ScfSource.GIVEN) {
      unused("A factor under scf", "scf.source is not \"given\"", notes);
    }
    if (input.duty() instanceof Spectrum && input.fatigue().lifetime() != null) {
      unused("The life under fatigue", "the spectrum's blocks give the cycles", notes);
    }
  }

  private static void unused(String key, String reason, Notes notes) {
    notes.warn("unused-key", "{} has no effect: {}.", key, reason);
  }
}
