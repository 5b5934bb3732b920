package org.merq.cli;

import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.base.Splitter;
import com.tngtech.archunit.core.domain.Dependency;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class LayersTest {
  private static final JavaClasses CLASSES =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .withImportOption(location -> !location.contains("/org/merq/testkit/"))
          .importPackages("org.merq");

  /** From the bottom up. A package may use those on the lines above its own, and no others. */
  private static final List<String> LAYERS =
      Splitter.on('\n')
          .omitEmptyStrings()
          .splitToList(
              """
          run
          io
          kmer
          seq sort
          db
          count position profile calc
          smudge fault
          source compare contiguity
          evidence
          placement
          trio composition
          copies
          accuracy purge loss
          structure
          track
          lookup
          eval
          summary
          output
          screen binning api fix
          plot
          report
          cli
          """);

  @Test
  void importsPointOneWay() {
    Set<String> upward = new TreeSet<>();
    for (JavaClass type : CLASSES) {
      String from = top(type);
      for (Dependency dependency : type.getDirectDependenciesFromSelf()) {
        String to = top(dependency.getTargetClass().getBaseComponentType());
        if (!to.isEmpty() && !to.equals(from) && layer(to) >= layer(from)) {
          upward.add(type.getName() + " uses " + to);
        }
      }
    }
    assertThat(CLASSES.size()).isGreaterThan(100);
    assertThat(upward).isEmpty();
  }

  @Test
  void noPackagesImportInACircle() {
    slices().matching("org.merq.(**)").should().beFreeOfCycles().check(CLASSES);
  }

  @Test
  void noTwoClassesShareAName() {
    assertThat(
            CLASSES.stream()
                .filter(JavaClass::isTopLevelClass)
                .map(JavaClass::getSimpleName)
                .filter(name -> !name.equals("package-info")))
        .doesNotHaveDuplicates();
  }

  @Test
  void theCoreNeitherDrawsNorParsesOptionsNorPrints() {
    var core =
        noClasses()
            .that()
            .resideOutsideOfPackages("org.merq.cli..", "org.merq.plot..", "org.merq.report..");
    core.should()
        .dependOnClassesThat()
        .resideInAnyPackage("picocli..", "org.jfree..", "java.awt..")
        .check(CLASSES);
    core.should()
        .accessField(System.class, "out")
        .orShould()
        .accessField(System.class, "err")
        .check(CLASSES);
  }

  @Test
  void theApiShowsNoInternalType() {
    List<String> shown =
        CLASSES.that(resideInAPackage("org.merq.api")).stream()
            .flatMap(type -> type.getMembers().stream())
            .filter(member -> member.getModifiers().contains(JavaModifier.PUBLIC))
            .flatMap(member -> member.getAllInvolvedRawTypes().stream())
            .map(JavaClass::getName)
            .toList();
    assertThat(shown)
        .isNotEmpty()
        .allMatch(
            name -> !name.startsWith("org.merq.") || name.matches("org.merq.(api.*|run.Warning)"));
  }

  private static String top(JavaClass type) {
    String name = type.getPackageName();
    return name.startsWith("org.merq.") ? Splitter.on('.').splitToList(name).get(2) : "";
  }

  private static int layer(String name) {
    return IntStream.range(0, LAYERS.size())
        .filter(layer -> (" " + LAYERS.get(layer) + " ").contains(" " + name + " "))
        .findFirst()
        .orElseThrow(() -> new AssertionError("give the package " + name + " a layer"));
  }
}
