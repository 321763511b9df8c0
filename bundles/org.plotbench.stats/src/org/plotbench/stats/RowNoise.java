package org.plotbench.stats;

/**
 * Random numbers that depend only on a seed and a position, so that jitter needs no array, survives
 * a redraw and is the same on any number of cores. The mixing is that of Steele, Lea and Flood,
 * "Fast splittable pseudorandom number generators".
 *
 * @param seed picks the stream
 */
public record RowNoise(long seed) {
  private static final long GOLDEN_GAMMA = 0x9e3779b97f4a7c15L;

  /** An independent stream, such as one per variable or simulation. */
  public RowNoise stream(long number) {
    return new RowNoise(bits(~number));
  }

  /** A number from the uniform distribution on (0, 1). */
  public double uniform(long position) {
    return ((bits(position) >>> 12) + 0.5) * 0x1p-52;
  }

  /** A number from the standard normal distribution. */
  public double normal(long position) {
    return StrictMath.sqrt(-2 * StrictMath.log(uniform(2 * position)))
        * StrictMath.cos(2 * Math.PI * uniform(2 * position + 1));
  }

  private long bits(long position) {
    long mixed = seed * 0xd1342543de82ef95L + (position + 1) * GOLDEN_GAMMA;
    mixed = (mixed ^ mixed >>> 30) * 0xbf58476d1ce4e5b9L;
    mixed = (mixed ^ mixed >>> 27) * 0x94d049bb133111ebL;
    return mixed ^ mixed >>> 31;
  }
}
