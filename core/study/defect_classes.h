#pragma once

#include "core/data/table.h"
#include "core/options/options.h"

namespace covaria::study {

OptionSpec goodClassOption();

/// With fewer rows, even one driver of a class could not be estimated.
inline constexpr Index fewestRowsOfClass = 10;

/// A response of three or more classes, of which one stands for the good parts.
struct DefectClasses {
    /// Throws a UsageError if the settings name a class that it lacks, and a DataError if no class can be
    /// judged.
    DefectClasses(const Column& column, const Settings& settings);

    enum class Basis { Named, Word, EmptyCells, Commonest };

    struct Class {
        QString name;
        Index rows = 0;
        bool judged = false;
    };

    QString response;
    Class good;  ///< Its name is empty if the empty cells are the good parts.
    Basis basis = Basis::Named;
    std::vector<Class> defects;  ///< The commonest first.

    bool isGood(const QString& name) const;
    QStringList judged() const;
    Index defectiveRows() const;

    /// The rows of the classes that are not judged, over the good ones.
    double rareOdds() const;

    /// The column with two outcomes, good and that class, and a gap for every other class.
    Column againstGood(const Column& column, const QString& name) const;
};

}  // namespace covaria::study
