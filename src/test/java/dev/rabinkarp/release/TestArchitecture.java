package dev.rabinkarp.release;

import static com.tngtech.archunit.base.DescribedPredicate.not;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAnyPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.junit.Assert.assertTrue;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import dev.rabinkarp.search.RabinKarpQuery;
import java.io.InputStream;
import java.lang.module.ModuleDescriptor;
import java.lang.module.ModuleFinder;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.Test;

/**
 * The rules by which the library's packages use each other, and by which all modules name things.
 */
public class TestArchitecture {
  private static final Path ROOT = Path.of(System.getProperty("basedir", "."));
  private static final URL CLASSES =
      RabinKarpQuery.class.getProtectionDomain().getCodeSource().getLocation();
  private static final JavaClasses LIBRARY = new ClassFileImporter().importUrl(CLASSES);

  /** Each may use those before it. */
  private static final List<String> LAYERS =
      List.of("internal", "text", "index", "search", "repeats");

  @Test
  public void importsPointOneWay() {
    slices().matching("dev.rabinkarp.(**)").should().beFreeOfCycles().check(LIBRARY);
  }

  @Test
  public void aLayerUsesOnlyThoseBelowIt() {
    String[] layers =
        LAYERS.stream().map(layer -> "dev.rabinkarp." + layer + "..").toArray(String[]::new);
    noClasses().should().resideOutsideOfPackages(layers).check(LIBRARY);
    for (int low = 0; low < layers.length; low++) {
      for (int high = low + 1; high < layers.length; high++) {
        noClasses()
            .that()
            .resideInAPackage(layers[low])
            .should()
            .dependOnClassesThat()
            .resideInAPackage(layers[high])
            .check(LIBRARY);
      }
    }
  }

  @Test
  public void planningAndVerifyingKnowNoLayout() {
    noClasses()
        .that()
        .resideInAPackage("dev.rabinkarp.search..")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("..index.internal.terms..", "..index.internal.packed..")
        .check(LIBRARY);
  }

  @Test
  public void planningKnowsNoPatternKind() {
    noClasses()
        .that()
        .resideInAPackage("..search.internal.plan..")
        .should()
        .dependOnClassesThat(
            resideInAPackage("dev.rabinkarp.search..")
                .and(not(resideInAnyPackage("..search.internal", "..search.internal.plan.."))))
        .check(LIBRARY);
  }

  /** The comparison with the last release leaves out the module descriptor. */
  @Test
  public void theReleasedPackagesAreExportedAndNoInternalOne() throws Exception {
    ModuleDescriptor released =
        ModuleFinder.of(ROOT.resolve("src/api/released.jar"))
            .find("dev.rabinkarp")
            .orElseThrow()
            .descriptor();
    try (InputStream in =
        Files.newInputStream(Path.of(CLASSES.toURI()).resolve("module-info.class"))) {
      ModuleDescriptor current = ModuleDescriptor.read(in);
      assertTrue(current.exports().containsAll(released.exports()));
      assertTrue(current.exports().stream().noneMatch(e -> e.source().contains(".internal")));
    }
  }
}
