package org.patchbench;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.io.IOException;
import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Holds the library to the classes and members that it has promised. */
class PublicApiTest {
  private static final Path FROZEN = Path.of("src/test/resources/org/patchbench/public-api.txt");
  private static final String LIBRARY = "org\\.patchbench\\.(geometry|mesh|model|evaluator|io)";
  private static final Pattern QUALIFIED_NAME = Pattern.compile("([a-z]\\w*\\.)+[A-Z][\\w$]*");
  private static final List<Class<?>> TYPES =
      new ClassFileImporter()
          .importPath("target/classes").stream()
              .filter(type -> type.getPackageName().matches(LIBRARY))
              .<Class<?>>map(JavaClass::reflect)
              .filter(PublicApiTest::isVisible)
              .sorted(Comparator.comparing(Class::getName))
              .toList();

  @Test
  void theApiIsTheFrozenOne() throws IOException {
    List<String> lines =
        lines().map(line -> line.replaceAll("org\\.patchbench\\.|java\\.lang\\.", "")).toList();
    if (Boolean.getBoolean("patchbench.freezeApi")) {
      Files.writeString(FROZEN, String.join("\n", lines) + "\n");
    }
    List<String> frozen = Files.readAllLines(FROZEN);
    List<String> removed = frozen.stream().filter(line -> !lines.contains(line)).toList();
    List<String> added = lines.stream().filter(line -> !frozen.contains(line)).toList();
    assertEquals(List.of(), removed, "promised, and now gone or changed");
    assertEquals(
        List.of(),
        added,
        "new in the API: hide it, or promise it by running this with -Dpatchbench.freezeApi");
  }

  @Test
  void theApiNamesOnlyItselfAndTheJdk() {
    Set<String> own = TYPES.stream().map(Class::getName).collect(Collectors.toSet());
    assertTrue(own.contains("org.patchbench.geometry.Patch"));
    assertEquals(
        List.of(),
        lines()
            .filter(
                line ->
                    QUALIFIED_NAME
                        .matcher(line)
                        .results()
                        .map(name -> name.group())
                        .anyMatch(name -> !name.startsWith("java.") && !own.contains(name)))
            .toList());
  }

  private static boolean isVisible(Class<?> type) {
    return isVisible(type.getModifiers())
        && (type.getEnclosingClass() == null || isVisible(type.getEnclosingClass()));
  }

  private static boolean isVisible(int modifiers) {
    return Modifier.isPublic(modifiers) || Modifier.isProtected(modifiers);
  }

  private static Stream<String> lines() {
    return TYPES.stream()
        .flatMap(
            type ->
                Stream.concat(Stream.of(declaration(type)), members(type))
                    .map(line -> type.getName() + ": " + line));
  }

  private static String declaration(Class<?> type) {
    List<Type> supertypes = new ArrayList<>(List.of(type.getGenericInterfaces()));
    Class<?> parent = type.getSuperclass();
    if (parent != null && !Set.of(Object.class, Record.class, Enum.class).contains(parent)) {
      supertypes.add(0, type.getGenericSuperclass());
    }
    String kind =
        type.isEnum()
            ? "enum"
            : type.isRecord()
                ? "record"
                : type.isInterface()
                    ? (type.isSealed() ? "sealed interface" : "interface")
                    : (Modifier.toString(type.getModifiers() & (Modifier.FINAL | Modifier.ABSTRACT))
                            + " class")
                        .strip();
    return kind + (supertypes.isEmpty() ? "" : " is " + names(supertypes.toArray(Type[]::new)));
  }

  private static Stream<String> members(Class<?> type) {
    return Stream.<Member[]>of(
            type.getDeclaredFields(), type.getDeclaredConstructors(), type.getDeclaredMethods())
        .flatMap(Arrays::stream)
        .filter(member -> isVisible(member.getModifiers()) && !member.isSynthetic())
        .map(PublicApiTest::signature)
        .filter(
            line ->
                !line.matches("toString\\(\\).*|hashCode\\(\\).*|equals\\(java.lang.Object\\).*"))
        .sorted();
  }

  private static String signature(Member member) {
    String flags =
        Modifier.toString(
            member.getModifiers() & (Modifier.PROTECTED | Modifier.STATIC | Modifier.ABSTRACT));
    String prefix = flags.isEmpty() ? "" : flags + " ";
    if (member instanceof Field field) {
      return prefix + field.getName() + " -> " + field.getGenericType().getTypeName();
    }
    if (member instanceof Method method) {
      Type[] thrown = method.getGenericExceptionTypes();
      return prefix
          + method.getName()
          + "("
          + names(method.getGenericParameterTypes())
          + ") -> "
          + method.getGenericReturnType().getTypeName()
          + (thrown.length == 0 ? "" : " throws " + names(thrown));
    }
    return prefix + "new(" + names(((Constructor<?>) member).getGenericParameterTypes()) + ")";
  }

  private static String names(Type[] types) {
    return Arrays.stream(types).map(Type::getTypeName).collect(Collectors.joining(", "));
  }
}
