package org.shaftbench.casefile.internal.read;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.DoubleConsumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.shaftbench.analytic.internal.fatigue.Traits;
import org.shaftbench.analytic.internal.method.FatigueMethods;
import org.shaftbench.casefile.internal.key.CaseKeys;
import org.shaftbench.casefile.internal.key.FatigueKeys;
import org.shaftbench.casefile.internal.key.Fields;
import org.shaftbench.casefile.internal.key.Key;
import org.shaftbench.casefile.internal.key.KeyGroup;
import org.shaftbench.casefile.internal.key.KeyPlace;
import org.shaftbench.casefile.internal.key.MaterialKeys;
import org.shaftbench.casefile.internal.key.Value;
import org.shaftbench.casefile.internal.text.Names;
import org.shaftbench.casefile.internal.tree.Document;
import org.shaftbench.casefile.internal.tree.DrawingSymbols;
import org.shaftbench.casefile.internal.tree.KeyPath;
import org.shaftbench.casefile.internal.tree.Node;
import org.shaftbench.model.Load;
import org.shaftbench.model.internal.BadInput;
import org.shaftbench.model.internal.Message;
import org.shaftbench.model.internal.Notes;
import org.shaftbench.model.internal.PerLoad;
import org.shaftbench.model.internal.UnitSystem;
import org.shaftbench.model.internal.input.Case;
import org.shaftbench.model.internal.input.CaseBuilder;
import org.shaftbench.model.internal.load.Spectrum;
import org.shaftbench.model.internal.material.Material;
import org.shaftbench.model.internal.material.Steel;
import org.shaftbench.model.internal.notch.Notch;
import org.shaftbench.model.internal.option.DinOptions;
import org.shaftbench.model.internal.option.FatigueOptions;
import org.shaftbench.model.internal.option.OptimizeOptions;
import org.shaftbench.model.internal.option.ScfOptions;
import org.shaftbench.model.internal.option.ScfSource;
import org.shaftbench.model.internal.option.ShigleyOptions.Marin;
import org.shaftbench.model.internal.option.SizeOptions;
import org.shaftbench.model.internal.shaft.Shaft;

/** Turns a document into a case, or refuses it with the place of the fault. */
public final class CaseReader {
  /** The keys whose objects hold the design. */
  private static final List<String> SECTIONS =
      KeyGroup.of(
              CaseKeys.NOTCH,
              CaseKeys.MATERIAL,
              CaseKeys.LOADS,
              CaseKeys.FATIGUE,
              CaseKeys.SIZE,
              CaseKeys.SCF,
              CaseKeys.SHAFT,
              CaseKeys.OPTIMIZE)
          .names();

  private CaseReader() {}

  /** The case, with any files that it names read too. */
  public static Case read(Document document) {
    return read(document, share -> {});
  }

  /** The same; the listener hears how much of a history's file has been read, and then counted. */
  public static Case read(Document document, DoubleConsumer progress) {
    return new Value(inlined(document).root(), units(document))
        .read("", value -> whole(value, document.folder(), progress));
  }

  /** A file that a case names. One saved on Windows may part its folders with backslashes. */
  static Path path(Path folder, String name) {
    return folder.resolve(name.strip().replace('\\', '/'));
  }

  /** The same case without other files: a spectrum's table and the user's steels are written in. */
  public static Document inlined(Document document) {
    UnitSystem units = units(document);
    Document whole = inlined(document, CaseKeys.SPECTRUM, path -> SpectrumFile.read(path, units));
    return inlined(whole, CaseKeys.MATERIALS, path -> MaterialFile.entries(path, units));
  }

  /** The other files that the document names, whether or not they can be read. */
  public static List<Path> namedFiles(Document document) {
    List<Path> files = new ArrayList<>();
    for (Key<?> key : List.of(CaseKeys.SPECTRUM, CaseKeys.MATERIALS)) {
      if (key.get(document) instanceof Node.Text name) {
        try {
          files.add(file(document, name));
        } catch (InvalidPathException refusedWhenRead) {
          // No file has such a name.
        }
      }
    }
    files.addAll(HistoryFiles.of(document));
    return files;
  }

  private static Path file(Document document, Node.Text name) {
    return path(document.folder(), name.text());
  }

  /** A fault gives the key, the file and the place in it. */
  private static Document inlined(Document document, Key<?> key, Function<Path, Node> reader) {
    if (!(key.get(document) instanceof Node.Text name)) {
      return document;
    }
    String file = Names.quoted(name.text());
    try {
      return document.with(key.name(), reader.apply(file(document, name)));
    } catch (InvalidPathException unusable) {
      throw key.fault("is {}, which is no file's name. Correct it.", file);
    } catch (BadInput fault) {
      throw key.fault("in {}: {}", file, Message.of("{}", fault.getMessage()));
    }
  }

  /** The document with a value set. A steel's name stays when a key under it is set. */
  public static Document edited(Document document, String path, Node value) {
    String key = CaseKeys.MATERIAL.name();
    Node material = document.get(key);
    boolean named = material != null && !(material instanceof Node.Members);
    return material != null && named && KeyPath.of(path).folded().startsWith(key + ".")
        ? document.with(key, Node.EMPTY.with(MaterialKeys.NAME.name(), material)).with(path, value)
        : document.with(path, value);
  }

  /** The units of the document's bare numbers. Refuses a format that this release cannot read. */
  public static UnitSystem units(Document document) {
    if (!(document.root() instanceof Node.Members root)) {
      throw new BadInput("", "A case is one object in { }. Keep each case in a file of its own.");
    }
    Fields top = new Fields(root, UnitSystem.SI);
    int format = top.get(CaseKeys.FORMAT);
    if (format != CaseKeys.NEWEST_FORMAT) {
      throw CaseKeys.FORMAT.fault(
          "is {}, but this release reads format {}. Correct it, or use a newer release.",
          format,
          CaseKeys.NEWEST_FORMAT);
    }
    return top.optional(CaseKeys.UNITS, CaseReader::unitSystem, UnitSystem.SI);
  }

  static UnitSystem unitSystem(Value name) {
    return switch (Names.fold(name.node().display())) {
      case "metric" -> UnitSystem.SI;
      case "imperial", "uscustomary" -> UnitSystem.US;
      default -> CaseKeys.UNITS.kind().read(name);
    };
  }

  private static Case whole(Value value, Path folder, DoubleConsumer progress) {
    refuseMisplaced(value.anyFields());
    Notes notes = new Notes(value.units());
    HistoryReader histories =
        new HistoryReader(value.fields(CaseKeys.GROUP), folder, progress, notes);
    Fields top = histories.rest();
    for (String section : SECTIONS) {
      Node node = top.object().get(section);
      if (node != null) {
        DrawingSymbols.checkAll(section, node);
      }
    }
    top.notBoth(CaseKeys.NOTCH, CaseKeys.SHAFT);
    top.notBoth(CaseKeys.SHAFT, CaseKeys.LOADS, CaseKeys.SPECTRUM);
    top.notBoth(CaseKeys.LOADS, CaseKeys.SPECTRUM);
    top.notBoth(CaseKeys.HISTORY, CaseKeys.LOADS, CaseKeys.SPECTRUM);
    CaseBuilder builder = Case.builder().units(value.units());
    boolean ratiosOnly = top.optional(CaseKeys.NOTCH, notch -> notch(notch, builder), false);
    ShaftTolerances drawn = new ShaftTolerances();
    Shaft shaft =
        top.optional(
            CaseKeys.SHAFT, given -> new ShaftHistoryReader(histories).read(drawn.lift(given)));
    if (shaft != null) {
      builder.tolerances(drawn.of(shaft));
    }
    List<Steel> own = top.optional(CaseKeys.MATERIALS, MaterialFile::steels, List.of());
    Material material =
        top.optional(CaseKeys.MATERIAL, named -> MaterialReader.read(named, own), Material.NONE);
    Double speed = shaft == null ? null : shaft.commonSpeed();
    builder.titleBlock(ReportReader.titleBlock(top, shaft));
    builder.shaft(shaft).material(material).finish(top.optional(FatigueKeys.FINISH));

    builder.scf(top.optional(CaseKeys.SCF, OptionsReader::scf, ScfOptions.NONE));
    builder.fatigue(
        top.optional(
            CaseKeys.FATIGUE,
            keys -> FatigueReader.read(keys, material, speed),
            FatigueOptions.NONE));
    builder.size(
        top.optional(
            CaseKeys.SIZE,
            keys -> OptionsReader.size(keys, ratiosOnly),
            new SizeOptions(null, ratiosOnly)));
    builder.optimize(
        top.optional(CaseKeys.OPTIMIZE, OptionsReader::optimize, OptimizeOptions.NONE));
    Supplier<PerLoad<Double>> moduli = () -> moduli(builder.build());
    builder.duty(
        top.has(CaseKeys.HISTORY)
            ? top.required(CaseKeys.HISTORY, histories::notch)
            : top.has(CaseKeys.SPECTRUM)
                ? top.required(CaseKeys.SPECTRUM, blocks -> LoadsReader.spectrum(blocks, moduli))
                : top.optional(CaseKeys.LOADS, loads -> LoadsReader.loads(loads, moduli)));
    Case input = builder.build();
    DinOptions surface = input.fatigue().din();
    if (surface.ra() != null) {
      notes.assume("fatigue.rz", Objects.requireNonNull(surface.rz()));
    }
    UnitMistakes.check(input, notes);
    UndercutSeats.check(Document.of(value.node()), input, notes);
    warnOfUnused(Document.of(value.node()), input, notes);
    warnOfRaisingFactors(input, notes);
    return builder.notes(notes.warnings(), notes.assumed()).build();
  }

  private static PerLoad<Double> moduli(Case input) {
    if (input.notch() == null || input.size().ratiosOnly()) {
      throw new BadInput(
          "",
          "is a stress, but the case has no notch with a diameter to turn it into a load. Give the notch's dimensions, or a force or moment.");
    }
    return FatigueMethods.of(input).moduli(input);
  }

  /** A brace closed too early leaves a section's key at the top, where no other key is like it. */
  private static void refuseMisplaced(Fields top) {
    List<String> keys = CaseKeys.GROUP.names();
    for (String key : top.object().members().keySet()) {
      if (Names.find(key, keys) == null && !Names.same(key, Names.NOTE)) {
        String home =
            Names.suggestion(key, keys).isEmpty() ? home(key, top.has(CaseKeys.SHAFT)) : null;
        if (home != null) {
          throw new BadInput(
              Names.shortened(key), "is an unknown key here. Move it into \"{}\".", home);
        }
        return;
      }
    }
  }

  /** The section that takes a plain value under this key, in a case of a shaft or of a notch. */
  private static @Nullable String home(String key, boolean shaft) {
    if (Names.same(key, Names.of(Load.TORSION))) {
      return null; // Under scf it is a factor, where a load is likelier meant.
    }
    List<String> sections = new ArrayList<>(SECTIONS);
    sections.remove(CaseKeys.SHAFT.name());
    if (shaft) {
      sections.removeAll(KeyGroup.of(CaseKeys.NOTCH, CaseKeys.LOADS, CaseKeys.SCF).names());
      sections.add(0, CaseKeys.SHAFT.name());
    }
    return sections.stream()
        .filter(section -> isKey(section + "." + Names.shortened(key)))
        .findFirst()
        .orElse(null);
  }

  private static boolean isKey(String path) {
    try {
      return KeyPlace.of(KeyPath.of(path)).path().folded().equals(KeyPath.of(path).folded());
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

  private static void warnOfUnused(Document document, Case input, Notes notes) {
    Traits method = FatigueMethods.of(input).traits();
    List<Map.Entry<Key<?>, String>> reasons =
        List.of(
            Map.entry(FatigueKeys.FINISH, " goes by fatigue.rz"),
            Map.entry(FatigueKeys.MEASURE.in(CaseKeys.SCF), " always takes the principal factor"));
    for (Map.Entry<Key<?>, String> reason : reasons) {
      Key<?> key = reason.getKey();
      if (!key.isFor(method.method()) && key.get(document) != null) {
        unused(key.name(), method.title() + reason.getValue(), notes);
      }
    }
    if (!input.scf().given().isEmpty() && input.scf().source() != ScfSource.GIVEN) {
      unused("A factor under scf", "scf.source is not \"given\"", notes);
    }
    if (input.duty() instanceof Spectrum && input.fatigue().lifetime() != null) {
      unused("The life under fatigue", "the spectrum's blocks give the cycles", notes);
    }
  }

  private static void warnOfRaisingFactors(Case input, Notes notes) {
    for (Marin factor : Marin.values()) {
      double own = input.fatigue().shigley().marin().getOrDefault(factor, 1.0);
      if (own > 1) {
        notes.warn(
            "factor-above-one",
            "fatigue.{} is {}, which raises the endurance limit. A Marin factor multiplies that limit and is seldom above 1: check that this is not a roughness, a service factor or a divisor.",
            factor.key(),
            own);
      }
    }
  }

  private static void unused(String key, String reason, Notes notes) {
    notes.warn("unused-key", "{} has no effect: {}.", key, reason);
  }
}
