#pragma once

#include "core/options/options.h"

#include <optional>

namespace covaria::cli {

struct Arguments {
    struct Join {
        QString file;
        QStringList continuations;
        QVariantMap settings;
        QVariantMap reading;
    };

    QString command;
    QString file;  ///< Or the example's name, or the project's new data.
    QString model;
    QStringList responses;
    QStringList ignored;  ///< As typed: each entry may list several columns.
    QStringList kept;
    QString project;  ///< To run.
    QString savedProject;
    QString savedModel;  ///< Of a project that is run.
    QString report;
    bool letter = false;
    bool allPages = false;
    bool fullReport = false;
    bool withoutRows = false;        ///< For a model that is saved.
    QMap<QString, QString> outputs;  ///< Of the analysis: each path by its key.
    QString out;
    bool json = false;
    int threads = 0;
    QVariantMap settings;  ///< Of the analysis, or of every page of a project.
    QVariantMap reading;   ///< Of the import.
    QStringList appended;
    std::vector<Join> joins;
    QStringList formulas;  ///< As typed, with their names.
    QStringList conditions;
    QString secondOut;  ///< Of an example in two files.

    /// Those to append, and those to join.
    QStringList furtherFiles() const;
};

/// Empty after --help or --version, which it prints. Throws a UsageError.
std::optional<Arguments> parseArguments(QStringList words);

}  // namespace covaria::cli
