package dev.rabinkarp.release;

import static com.tngtech.archunit.base.DescribedPredicate.not;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAnyPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toSet;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import dev.rabinkarp.search.RabinKarpQuery;
import java.io.IOException;
import java.io.InputStream;
import java.lang.module.ModuleDescriptor;
import java.lang.module.ModuleFinder;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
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

  @Test
  public void everyPackageSaysWhatItIsFor() throws IOException {
    Set<Path> silent = new TreeSet<>();
    List<Source> sources = sources();
    sources.forEach(source -> silent.add(source.name.getParent()));
    for (Source source : sources) {
      if (source.isPackageInfo() && Files.readString(source.file).startsWith("/**")) {
        silent.remove(source.name.getParent());
      }
    }
    assertEquals("packages without Javadoc in a package-info.java", Set.of(), silent);
  }

  @Test
  public void noTwoClassesShareAName() throws IOException {
    // A class that exists once for each Lucene major or engine has one package, and counts once.
    assertEquals(
        List.of(),
        sources().stream()
            .filter(source -> !source.isPackageInfo())
            .map(Source::name)
            .filter(name -> !name.endsWith("solr/RabinKarpFieldType.java")) // schemas name it
            .collect(groupingBy(Path::getFileName, toSet()))
            .values()
            .stream()
            .filter(namesakes -> namesakes.size() > 1)
            .toList());
  }

  /** A file, and its path from the root of its packages. */
  private record Source(Path file, Path name) {
    boolean isPackageInfo() {
      return name.endsWith("package-info.java");
    }
  }

  /** Returns the source of all modules, without their tests. */
  private static List<Source> sources() throws IOException {
    List<Path> modules = new ArrayList<>(List.of(ROOT));
    try (Stream<Path> folders = Files.list(ROOT.resolve("modules"))) {
      folders.forEach(modules::add);
    }
    List<Source> sources = new ArrayList<>();
    for (Path module : modules) {
      for (String set : List.of("main", "lucene9", "lucene10")) {
        Path top = module.resolve("src").resolve(set).resolve("java");
        if (Files.isDirectory(top.resolve("dev"))) {
          try (Stream<Path> files = Files.walk(top.resolve("dev"))) {
            files
                .filter(file -> file.toString().endsWith(".java"))
                .forEach(file -> sources.add(new Source(file, top.relativize(file))));
          }
        }
      }
    }
    assertTrue("no source under " + ROOT, sources.size() > 100);
    return sources;
  }
}
