package org.shaftbench.cli.internal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.io.IOException;
import java.io.InputStream;
import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Holds all that a program can call outside the internal packages to {@code public-api.txt}. */
class PublicApiTest {
  private static final Pattern INTERNAL = Pattern.compile(".*/org/shaftbench/\\w+/internal/.*");
  private static final List<String> SIGNATURES =
      new ClassFileImporter()
              .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
              .withImportOption(location -> !location.matches(INTERNAL))
              .importPackages("org.shaftbench")
              .stream()
              .<Class<?>>map(JavaClass::reflect)
              .filter(PublicApiTest::reachable)
              .flatMap(PublicApiTest::signatures)
              .map(line -> line.replaceAll("java\\.lang\\.(?=[A-Z])", ""))
              .sorted()
              .toList();

  @Test
  void everyPromisedSignatureIsThere() throws IOException {
    assertLacksNone(
        SIGNATURES,
        promised(),
        "These are gone or changed, which breaks the programs that use them. Put them back; a new"
            + " form may stand beside the old one:");
  }

  @Test
  void everySignatureIsPromised() throws IOException {
    assertLacksNone(
        promised(),
        SIGNATURES,
        "These are public, so every later release must keep them. Add the lines to public-api.txt,"
            + " or else make them package-private or move them to an internal package:");
  }

  @Test
  void noSignatureNamesAnInternalType() {
    assertThat(SIGNATURES).isNotEmpty().noneMatch(line -> line.contains(".internal."));
  }

  private static void assertLacksNone(List<String> lines, List<String> wanted, String advice) {
    List<String> lacking = wanted.stream().filter(line -> !lines.contains(line)).toList();
    assertThat(lacking).withFailMessage("%s%n%s", advice, String.join("\n", lacking)).isEmpty();
  }

  private static List<String> promised() throws IOException {
    try (InputStream list = PublicApiTest.class.getResourceAsStream("public-api.txt")) {
      return new String(Objects.requireNonNull(list).readAllBytes(), UTF_8)
          .lines()
          .filter(line -> !line.isBlank() && !line.startsWith("#"))
          .toList();
    }
  }

  private static boolean reachable(Class<?> type) {
    Class<?> outer = type.getEnclosingClass();
    return visible(type.getModifiers()) && (outer == null || reachable(outer));
  }

  private static boolean visible(int modifiers) {
    return Modifier.isPublic(modifiers) || Modifier.isProtected(modifiers);
  }

  /** The type's line, and one for each member. Each starts with the type's name. */
  private static Stream<String> signatures(Class<?> type) {
    String name = type.getName();
    String parents =
        Stream.concat(
                Stream.ofNullable(type.getGenericSuperclass()),
                Stream.of(type.getGenericInterfaces()))
            .filter(parent -> !parent.equals(Object.class))
            .map(Type::getTypeName)
            .collect(Collectors.joining(", "));
    String head = type.toGenericString().replace(" " + name, "");
    return Stream.of(
            Stream.of(parents.isEmpty() ? head : head + " extends " + parents),
            members(type.getDeclaredFields(), Field::toGenericString),
            members(type.getDeclaredConstructors(), Constructor::toGenericString),
            members(type.getDeclaredMethods(), Method::toGenericString))
        .flatMap(Function.identity())
        .map(line -> name + ": " + line.replace(name + ".", "").replace(name + "(", "new("));
  }

  private static <M extends Member> Stream<String> members(M[] all, Function<M, String> signature) {
    return Stream.of(all)
        .filter(member -> visible(member.getModifiers()) && !member.isSynthetic())
        .map(signature);
  }
}
