#pragma once

/// Test statistics on one scale: the z-score that chance would exceed as seldom.
namespace covaria::drivers {

/// The z-score that chance exceeds, one way or the other, with this probability.
double criticalZ(double level);
double pValueOfZ(double zScore);

/// For Student's t (Wallace 1959), and the way back.
double zOfStudent(double t, double freedom);
double studentOfZ(double zScore, double freedom);

/// For a sum with that skewness, as a few rare events give, by the saddle point of a Poisson law with the
/// same skewness; and the way back.
double zOfSkewed(double statistic, double skewness);
double skewedOfZ(double zScore, double skewness);

/// For a chi-squared statistic, and the way back.
double zOfChiSquared(double statistic, double freedom);
double chiSquaredOfLevel(double level, double freedom);
/// For Fisher's F.
double zOfFisher(double statistic, double numeratorFreedom, double freedom);

}  // namespace covaria::drivers
