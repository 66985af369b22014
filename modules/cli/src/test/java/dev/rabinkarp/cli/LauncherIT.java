package dev.rabinkarp.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;

/** {@code bin/rabinkarp}, in a checkout whose Maven only delivers the jar that is already built. */
public class LauncherIT extends ProcessTestCase {
  private static final String SET_UP =
      """
      chmod +x tools/mvn
      export JAR=$1 JAVA_HOME=$2 PATH=$PWD/tools:$PATH BUILDS=$PWD/builds
      ln -s ../checkout/bin/rabinkarp tools/first
      ln -s "$PWD/tools/first" tools/rk
      """;

  public void testBuildsOnceAndRunsFromAnywhere() throws Exception {
    createCheckout(
        "cat; echo noise; echo built >>\"$BUILDS\"; cp \"$JAR\" \"${4%/*}/cli/target/\"");
    Run run =
        shell(
            SET_UP
                + """
                mkdir work; cd work
                echo 'first use' | rk search use -
                echo '大雨' >'café 雨.txt'
                echo '雨' >"$(printf 'not\\377utf8')"
                LC_ALL=C rk search -h 雨 .
                LC_ALL= LANG=xx_YY.UTF-8 rk search -l 雨 'café 雨.txt'
                JAVA_OPTS='-XX:+UseParallelGC -Xlog:class+load:file=loaded' rk search absent .
                echo "status $?"
                grep -c 'SearchCommand source: shared' loaded
                cat "$BUILDS"
                mv ../checkout '../moved away'
                rm '../moved away/src/main/Source.java'
                '../moved away/bin/rabinkarp' search -c 雨 café*
                cat "$BUILDS"
                rm not*
                """,
            JAR,
            JAVA_HOME);
    assertEquals("first use\n大雨\n雨\ncafé 雨.txt\nstatus 1\n1\nbuilt\n1\nbuilt\nbuilt\n", run.out());
  }

  public void testAFailedBuild() throws Exception {
    createCheckout("echo 'cannot compile'; exit 1");
    Run run = shell(SET_UP + "rk --version", JAR, JAVA_HOME);
    assertEquals(new Run(2, "", run.err()), run);
    assertHolds("cannot compile\nrabinkarp: the build failed", run.err());
    assertRefusal("found no Java", shell("JAVA_HOME=gone tools/rk --version"));
  }

  private void createCheckout(String maven) throws IOException {
    write("tools/mvn", "#!/bin/sh\n" + maven + "\n");
    write("checkout/src/main/Source.java", "");
    write("checkout/LICENSE", "Apache License\n");
    Path bin = Files.createDirectories(dir.resolve("checkout/bin"));
    Files.copy(
        Path.of(System.getProperty("cli.launcher")),
        bin.resolve("rabinkarp"),
        StandardCopyOption.COPY_ATTRIBUTES);
  }
}
