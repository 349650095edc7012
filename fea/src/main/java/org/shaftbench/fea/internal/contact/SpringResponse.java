package org.shaftbench.fea.internal.contact;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.shaftbench.fea.internal.linear.Dense;

/**
 * The forces of contact in one harmonic if springs join the bodies, with every hub in equilibrium.
 * It solves (C + c) f + Rᵀ α = y − C L and R f = −R L, where C is the flexibility of the ports, c
 * that of the springs, y the springs' offset, L the loads, R the ports' work on the hubs' rigid
 * motions and α those motions. Forces are times their port's scale, and displacements over it.
 */
final class SpringResponse {
  /** By offset, and by load, the forces. */
  final double[][] toOffset;

  final double[][] toLoad;

  /** The springs' flexibility is by port, and scaled too. */
  SpringResponse(
      double[][] flexibility,
      List<double[]> rigidWork,
      double[] scale,
      IntToDoubleFunction springs) {
    int contacts = scale.length;
    int size = contacts + rigidWork.size();
    double[][] matrix = new double[size][size];
    double[][] loads = new double[flexibility.length - contacts][size];
    for (int i = 0; i < size; i++) {
      double[] row = i < contacts ? flexibility[i] : rigidWork.get(i - contacts);
      double over = i < contacts ? 1 / scale[i] : 1;
      for (int j = 0; j < contacts; j++) {
        matrix[i][j] = row[j] * over / scale[j];
        matrix[j][i] = matrix[i][j];
      }
      matrix[i][i] += i < contacts ? springs.applyAsDouble(i) : 0;
      for (int load = 0; load < loads.length; load++) {
        loads[load][i] = -row[contacts + load] * over;
      }
    }
    Dense.invert(matrix);
    toOffset = new double[contacts][];
    Arrays.setAll(toOffset, i -> Arrays.copyOf(matrix[i], contacts));
    toLoad = new double[loads.length][contacts];
    for (int load = 0; load < loads.length; load++) {
      Dense.combine(matrix, loads[load], size, toLoad[load]);
    }
  }
}
