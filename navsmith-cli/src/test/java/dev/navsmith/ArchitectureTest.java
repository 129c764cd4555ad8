package dev.navsmith;

import static com.tngtech.archunit.base.DescribedPredicate.not;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.belongToAnyOf;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAnyPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideOutsideOfPackages;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.net.URLDecoder;
import java.net.URLEncoder;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Holds the arrows of docs/architecture.md. */
class ArchitectureTest {
  private static final JavaClasses ALL =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .importPackages("dev.navsmith");

  private static final List<String> CORE =
      List.of("util", "job", "geometry", "mesh", "shape", "query", "bake", "diff");
  private static final List<String> CONTRACT = List.of("format", "io", "json");
  private static final List<String> FORMATS =
      List.of("fox", "valve", "havok", "silkroad", "obj", "gltf", "polyanya");

  private static String[] packages(List<String> names) {
    return names.stream().map(name -> "dev.navsmith." + name + "..").toArray(String[]::new);
  }

  private static void mayUseOnly(List<String> users, List<String> others) {
    List<String> allowed = Stream.concat(users.stream(), others.stream()).toList();
    noClasses()
        .that()
        .resideInAnyPackage(packages(users))
        .should()
        .dependOnClassesThat(
            resideInAPackage("dev.navsmith..").and(resideOutsideOfPackages(packages(allowed))))
        .check(ALL);
  }

  /** The percent codecs of java.net only turn text into text. */
  @Test
  void theCoreKnowsNoFormatAndNoFile() {
    mayUseOnly(CORE, List.of());
    noClasses()
        .that()
        .resideInAnyPackage(packages(CORE))
        .should()
        .dependOnClassesThat(
            resideInAnyPackage("java.io..", "java.nio.file..", "java.nio.channels..", "java.net..")
                .and(not(belongToAnyOf(URLEncoder.class, URLDecoder.class))))
        .check(ALL);
  }

  @Test
  void theContractKnowsNoFormat() {
    mayUseOnly(CONTRACT, CORE);
  }

  @Test
  void formatsKnowOnlyTheContractAndTheCore() {
    FORMATS.forEach(
        format ->
            mayUseOnly(List.of(format), Stream.concat(CORE.stream(), CONTRACT.stream()).toList()));
  }

  @Test
  void onlyTheRegisterNamesAGame() {
    noClasses()
        .that()
        .resideOutsideOfPackages(packages(FORMATS))
        .and()
        .doNotHaveFullyQualifiedName("dev.navsmith.Formats")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage(packages(List.of("fox", "valve", "havok", "silkroad")))
        .check(ALL);
  }

  @Test
  void nothingUsesTheCommandLine() {
    classes()
        .that()
        .resideInAPackage("dev.navsmith.cli..")
        .should()
        .onlyHaveDependentClassesThat()
        .resideInAPackage("dev.navsmith.cli..")
        .check(ALL);
  }

  @Test
  void packagesHaveNoCycle() {
    slices().matching("dev.(**)").should().beFreeOfCycles().check(ALL);
  }
}
