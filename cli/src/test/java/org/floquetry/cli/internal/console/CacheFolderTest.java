package org.floquetry.cli.internal.console;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Map;
import org.floquetry.design.InputException;
import org.junit.jupiter.api.Test;

class CacheFolderTest {
  private static Map<String, String> properties(String command, Map<String, String> environment) {
    return CacheFolder.properties(command, name -> environment.getOrDefault(name, ""));
  }

  @Test
  void ownVariableComesBeforeThoseOfTheSystem() {
    assertEquals(
        Map.of("floquetry.cache", "/home/me/.cache/floquetry"),
        properties("run", Map.of("HOME", "/home/me")));
    assertEquals(
        Map.of("floquetry.cache", "/fast/floquetry"),
        properties("bloch", Map.of("HOME", "/home/me", "XDG_CACHE_HOME", "/fast")));
    assertEquals(
        Map.of("floquetry.cache", "here", "floquetry.cache.megabytes", "80"),
        properties(
            "run",
            Map.of(
                "XDG_CACHE_HOME",
                "/fast",
                "FLOQUETRY_CACHE",
                "here",
                "FLOQUETRY_CACHE_MB",
                "080")));
  }

  @Test
  void nothingIsKeptWhenSwitchedOffOrWithNoHomeOrByAStreamOfDesigns() {
    assertEquals(Map.of(), properties("run", Map.of("HOME", "/home/me", "FLOQUETRY_CACHE", "Off")));
    assertEquals(Map.of(), properties("run", Map.of()));
    assertEquals(Map.of(), properties("sweep", Map.of("HOME", "/home/me")));
  }

  @Test
  void limitThatIsNoNumberIsRefusedByName() {
    InputException refusal =
        assertThrows(
            InputException.class,
            () -> properties("run", Map.of("HOME", "/home/me", "FLOQUETRY_CACHE_MB", "2GB")));
    assertTrue(
        refusal.getMessage().startsWith("FLOQUETRY_CACHE_MB is '2GB'"), refusal.getMessage());
  }
}
