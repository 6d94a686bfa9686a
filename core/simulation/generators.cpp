#include "core/simulation/generators.h"

namespace covaria::simulation {

Matrix normalMatrix(Index rows, Index columns, Random& random) {
    Matrix x(rows, columns);
    for (double& value : x.reshaped()) {
        value = random.normal();
    }
    return x;
}

Vector noisyResponse(const Matrix& x, const Vector& coefficients, double noiseDeviation, Random& random) {
    return x * coefficients + noiseDeviation * normalMatrix(x.rows(), 1, random);
}

}  // namespace covaria::simulation
