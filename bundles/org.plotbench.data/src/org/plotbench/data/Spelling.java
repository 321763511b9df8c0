package org.plotbench.data;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Finds the name that a user probably meant, and keeps names apart. */
public final class Spelling {
  private static final int LONGEST_COMPARED = 200;
  private static final int MOST_LISTED = 12;

  private Spelling() {}

  /** The refusal of an unknown name, such as "Unknown column Widht. Did you mean Width?" */
  public static Refusal unknown(String kind, String name, Collection<String> known) {
    String advice =
        nearest(name, known)
            .map(near -> " Did you mean " + near + "?")
            .orElse(
                known.isEmpty() || known.size() > MOST_LISTED
                    ? ""
                    : " There are: " + String.join(", ", known) + ".");
    return new Refusal("Unknown " + kind + " " + name + "." + advice);
  }

  /** The known name that is the fewest typing slips away, if any is close. */
  public static Optional<String> nearest(String name, Collection<String> known) {
    if (name.length() > LONGEST_COMPARED) {
      return Optional.empty();
    }
    String typed = name.toLowerCase(Locale.ROOT);
    String best = null;
    int fewest = Math.min(typed.length() - 1, 1 + typed.length() / 4) + 1;
    for (String candidate : known) {
      String other = candidate.toLowerCase(Locale.ROOT);
      int slips = typed.length() > 2 && other.startsWith(typed) ? 1 : distance(typed, other);
      if (slips < fewest) {
        best = candidate;
        fewest = slips;
      }
    }
    return Optional.ofNullable(best);
  }

  /** The names with {@code .1}, {@code .2} added to repeats. */
  public static List<String> unique(List<String> names) {
    Set<String> taken = new HashSet<>(names);
    Map<String, Integer> repeats = new HashMap<>();
    List<String> unique = new ArrayList<>();
    for (String name : names) {
      String candidate = name;
      if (repeats.putIfAbsent(name, 0) != null) {
        do {
          candidate = name + "." + repeats.merge(name, 1, Integer::sum);
        } while (!taken.add(candidate));
      }
      unique.add(candidate);
    }
    return unique;
  }

  /** Edit distance, in which two swapped neighbours count as one slip. */
  private static int distance(String a, String b) {
    if (Math.abs(a.length() - b.length()) > a.length()) {
      return Integer.MAX_VALUE;
    }
    int[][] cost = new int[a.length() + 1][b.length() + 1];
    for (int i = 0; i <= a.length(); i++) {
      for (int j = 0; j <= b.length(); j++) {
        if (i == 0 || j == 0) {
          cost[i][j] = i + j;
          continue;
        }
        int replaced = cost[i - 1][j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
        cost[i][j] = Math.min(replaced, Math.min(cost[i - 1][j], cost[i][j - 1]) + 1);
        if (i > 1
            && j > 1
            && a.charAt(i - 1) == b.charAt(j - 2)
            && a.charAt(i - 2) == b.charAt(j - 1)) {
          cost[i][j] = Math.min(cost[i][j], cost[i - 2][j - 2] + 1);
        }
      }
    }
    return cost[a.length()][b.length()];
  }
}
