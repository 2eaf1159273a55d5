package org.floquetry.benchmarks;

import java.util.Arrays;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.decomposition.TriangularSolver_DDRM;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;
import org.floquetry.base.internal.numeric.Cholesky;
import org.floquetry.base.internal.numeric.Dense;
import org.floquetry.base.internal.numeric.GaussRule;
import org.floquetry.base.internal.numeric.Products;
import org.floquetry.fft.internal.spectrum.SampledSpectra;
import org.floquetry.fft.internal.spectrum.SampledSpectra.Axis;
import org.floquetry.fft.internal.spectrum.Spectra;
import org.hipparchus.analysis.integration.gauss.GaussIntegrator;
import org.hipparchus.analysis.integration.gauss.GaussIntegratorFactory;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** The hot loops at the sizes of a screen with 64 profiles, each beside its alternative. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MICROSECONDS)
@Warmup(iterations = 2, time = 1)
@Measurement(iterations = 3, time = 1)
@Fork(1)
public class Kernels {
  private static final int PROFILES = 64;
  private static final int TRIANGLES = 1000;
  private static final int NODES = 32;
  private static final String SCALAR = "-XX:-UseSuperWord";

  private final Random random = new Random(1);
  private final DMatrixRMaj same =
      DMatrixRMaj.wrap(PROFILES, 136, random.doubles(PROFILES * 136L).toArray());
  private final double[][] ratios = Dense.transposed(same.get2DData(), 136);
  private final DMatrixRMaj product = new DMatrixRMaj(PROFILES, PROFILES);
  private final double[] moment = random.doubles((long) PROFILES * PROFILES).toArray();
  private final double[] samples = random.doubles(2 * 80 * 80).toArray();
  private final Spectra.Evaluator spectra =
      new SampledSpectra(new Axis(-40, 1, 80), new Axis(-40, 1, 80), PROFILES, p -> samples, 2)
          .evaluator();
  private final double[] values = new double[4 * PROFILES];

  /** A positive definite matrix that falls with distance, as the kernel of a mesh does. */
  private final double[][] kernel =
      IntStream.range(0, TRIANGLES)
          .mapToObj(
              i ->
                  IntStream.range(0, TRIANGLES)
                      .mapToDouble(j -> 1.0 / (1 + Math.abs(i - j)))
                      .toArray())
          .toArray(double[][]::new);

  private final double[][] potentials =
      IntStream.range(0, TRIANGLES)
          .mapToObj(i -> random.doubles(PROFILES).toArray())
          .toArray(double[][]::new);

  /** Made by JMH. */
  public Kernels() {}

  /** Σ conj(N) N over one batch of harmonics. */
  @Benchmark
  public double[][] sumOfProducts() {
    return Dense.transposedProduct(ratios, ratios);
  }

  /** The same with the JIT's vectorising switched off. */
  @Benchmark
  @Fork(value = 1, jvmArgsAppend = SCALAR)
  public double[][] sumOfProductsUnvectorised() {
    return sumOfProducts();
  }

  /** The same by EJML. */
  @Benchmark
  public DMatrixRMaj sumOfProductsByEjml() {
    CommonOps_DDRM.multAddTransB(same, same, product);
    return product;
  }

  /** All spectra at one k off the FFT's grid. */
  @Benchmark
  public double[] spectra() {
    spectra.at(random.nextDouble(), random.nextDouble(), values);
    return values;
  }

  /** The same with the JIT's vectorising switched off. */
  @Benchmark
  @Fork(value = 1, jvmArgsAppend = SCALAR)
  public double[] spectraUnvectorised() {
    return spectra();
  }

  /** One moment, weighed into a block. */
  @Benchmark
  public double[] weighing() {
    Products.addScaled(product.data, 1e-9, moment);
    return product.data;
  }

  /** The same with the JIT's vectorising switched off. */
  @Benchmark
  @Fork(value = 1, jvmArgsAppend = SCALAR)
  public double[] weighingUnvectorised() {
    return weighing();
  }

  /** The kernel of a mesh, factored and then applied to every profile, on one thread. */
  @Benchmark
  @Fork(value = 1, jvmArgsAppend = "-Dfloquetry.threads=1")
  public double[][] cholesky() {
    return Cholesky.of(lowerHalf(), this::lowerHalf).whiten(potentials);
  }

  private double[][] lowerHalf() {
    return IntStream.range(0, TRIANGLES)
        .mapToObj(i -> Arrays.copyOf(kernel[i], i + 1))
        .toArray(double[][]::new);
  }

  /** The same by EJML. */
  @Benchmark
  public DMatrixRMaj choleskyByEjml() {
    DMatrixRMaj factor = new DMatrixRMaj(kernel);
    DMatrixRMaj columns = new DMatrixRMaj(potentials);
    DecompositionFactory_DDRM.chol(TRIANGLES, true).decompose(factor);
    TriangularSolver_DDRM.solveL(factor.data, columns.data, TRIANGLES, PROFILES);
    return columns;
  }

  /** The nodes and weights of a Gauss–Legendre rule, made anew. */
  @Benchmark
  public GaussRule gaussRule() {
    return new GaussRule(NODES);
  }

  /** The same by Hipparchus. */
  @Benchmark
  public GaussIntegrator gaussRuleByHipparchus() {
    return new GaussIntegratorFactory().legendre(NODES, 0, 1);
  }
}
