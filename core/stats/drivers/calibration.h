#pragma once

/// Test statistics on one scale: the normal deviate that chance would exceed as seldom.
namespace covaria {

/// The deviate that chance exceeds, one way or the other, with this probability.
double deviateAt(double level);
double pValueOfDeviate(double deviate);

/// For Student's t (Wallace 1959), and the way back.
double deviateOfStudent(double t, double freedom);
double studentOfDeviate(double deviate, double freedom);

/// For a sum with that skewness, as a few rare events give, by the saddle point of a Poisson law with the
/// same skewness; and the way back.
double deviateOfSkewed(double statistic, double skewness);
double skewedOfDeviate(double deviate, double skewness);

}  // namespace covaria
