#pragma once

#include "core/study/driver_result.h"

namespace covaria::study {

/// The steps around the test of drivers that tell levers from associations. It reads and mends the terms, and
/// adds what it finds to the result. Its arguments must outlive it.
class RoleStudy {
public:
    /// `rows` are those of the design that the terms have, and `result` lists the terms' subjects.
    RoleStudy(const PreparedData& data, const Indices& rows, drivers::TermMatrix& terms, const Vector& y,
              const RowDependence& dependence, DriverResult& result);
    Q_DISABLE_COPY_MOVE(RoleStudy)
    ~RoleStudy() = default;

    /// Finds the grades, which may add a term, mends damaged records, and finds what only follows.
    void screen(const RunContext& context);
    /// What is known against each term so far.
    std::vector<drivers::Reason> doubts() const;
    /// The past of the terms, as they are now.
    const delays::History& history() const { return plant_.history; }
    /// Once the test has run: sets aside the drivers that only follow larger drivers, which a curve or an
    /// interaction may have hidden so far. If there are any, the test must run again.
    bool findsMoreCompanions();
    /// Likewise, what acts through its drivers.
    void traceUpstream(const RunContext& context);

private:
    void findGrades(const RunContext& context);
    /// Whether a switch or a setting of few positions is all that parts the groups.
    bool isSetByOneColumn(const roles::Grades& grades) const;
    void mend(const roles::Damage& damage);
    bool givesResponseAway(Index term) const;
    /// An estimate never has all of a damaged record, so its neighbours keep a little of its effect.
    void doubtNeighboursOfDamage();
    void linkCopies();

    const PreparedData& data_;
    const Indices& rows_;
    drivers::TermMatrix& terms_;
    DriverResult& result_;
    roles::Plant plant_;
    roles::Dependencies dependencies_;
};

/// Process data seldom predicts this well, while a second measurement of the response does.
inline constexpr double leastCorrelationOfCopy = 0.97;

}  // namespace covaria::study
