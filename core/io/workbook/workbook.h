#pragma once

#include "core/base/run_context.h"
#include "core/io/raw_sheet.h"

#include <QStringList>

#include <functional>

namespace covaria {

/// An open file of several sheets, whatever its format. Its device must outlive it.
struct Workbook {
    struct Sheet {
        QString name;
        bool hidden = false;
        std::function<RawSheet(const RunContext&)> read;
    };

    QString format;
    std::vector<Sheet> sheets;
};

}  // namespace covaria
