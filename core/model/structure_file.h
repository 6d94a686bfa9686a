#pragma once

#include "core/base/types.h"

#include <QStringList>

namespace covaria::model {

/// A structure by its columns' names, without coefficients, so that it fits any file that has those columns.
struct SavedStructure {
    struct Equation {
        QString response;
        QStringList predictors;
    };
    std::vector<Equation> equations;
    Index searches = 1;  ///< That have led to it. A search that continues it draws other random numbers.
};

/// Both throw a DataError that names the file and the cause.
void saveStructure(const SavedStructure& structure, const QString& path);
SavedStructure loadStructure(const QString& path);

}  // namespace covaria::model
