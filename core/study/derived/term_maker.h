#pragma once

#include "core/prepare/formula/earlier.h"
#include "core/study/prepared_data.h"

namespace covaria::study {

/// Computes derived terms in every row of the table, and gives them their names and formulas. The data must
/// outlive it.
class TermMaker {
public:
    explicit TermMaker(const PreparedData& data);

    /// Without its wild cells.
    std::vector<double> readingsOf(Index source) const;

    /// Of a kind that reads one column. `rows` is its window or time constant, or an age's typical size.
    /// `flag` is the value that counts as an event, or missing if any value does.
    NewTerm make(DerivedTerm::Kind kind, Index source, double rows, double flag = missingValue) const;

    /// `first` and `last` are rows of the table, or -1 for an open end. The rows must have stamps.
    NewTerm levelInPeriod(Index source, double value, Index first, Index last) const;

private:
    /// As a time if the stamps are regular, so that a model holds at another sampling interval.
    prepare::Token lengthOf(double rows) const;
    prepare::Token unitOfAge(double rows) const;
    QString textOf(const prepare::Token& length) const;
    QString equalityOf(Index source, double value) const;
    void nameAge(NewTerm& made, const prepare::Token& unit) const;

    const PreparedData& data_;
    const Table& table_;
    QString stamps_;
    double stepSeconds_ = missingValue;
    std::optional<prepare::EarlierRows> earlier_;
};

}  // namespace covaria::study
