#include "core/model/preparation_json.h"

#include "core/data/transforms.h"
#include "core/io/import_settings.h"
#include "core/prepare/derived_columns.h"
#include "core/prepare/joins/join_options.h"

namespace covaria::model {
namespace {

bool isAccepted(const std::function<void()>& check) {
    try {
        check();
        return true;
    } catch (const UsageError&) {
        return false;
    }
}

Derivation readDerivation(const JsonFields& column) {
    if (!column.has("formula")) {
        return {column.text("source"), transforms[column.index("transform", transforms.size())]};
    }
    column.check(isAccepted([&] { prepare::checkFormula({}, column.text("formula")); }), "formula");
    return {.formula = column.text("formula"), .stamps = column.json()["stamps"].toString()};
}

}  // namespace

void writePreparation(const TermList& list, QJsonObject& json) {
    QJsonArray derived;
    for (const Column& column : list.derived) {
        const auto& [source, transform, formula, stamps, typed] = column.derivation.value_or(Derivation());
        derived.append(formula.isEmpty()
                           ? QJsonObject{{"column", column.name},
                                         {"source", source},
                                         {"transform", static_cast<int>(transform)}}
                           : QJsonObject{{"column", column.name}, {"formula", formula}, {"stamps", stamps}});
    }
    json["derived"] = derived;
    QJsonArray joins;
    for (const auto& [file, settings, reading, columns] : list.joins) {
        joins.append(QJsonObject{{"file", file},
                                 {"settings", QJsonObject::fromVariantMap(settings)},
                                 {"reading", QJsonObject::fromVariantMap(reading)},
                                 {"columns", QJsonArray::fromStringList(columns)}});
    }
    if (!joins.isEmpty()) {
        json["joins"] = joins;
    }
}

void readColumn(const JsonFields& column, const QStringList& levels, TermList& list) {
    if (column.has("level")) {
        list.addIndicator(column.text("column"), column.text("level"), levels);
    } else {
        list.addNumeric(column.text("column"), column.json()["unit"].toString());
    }
}

void readPreparation(const JsonFields& fields, TermList& list) {
    for (const JsonFields& column : fields.objectsIfAny("derived")) {
        list.derived.push_back({.name = column.text("column"), .derivation = readDerivation(column)});
    }
    for (const JsonFields& join : fields.objectsIfAny("joins")) {
        const auto settingsIn = [&](const char* key, const OptionSpecs& specs) {
            QVariantMap settings = join.object(key).json().toVariantMap();
            join.check(isAccepted([&] { settings = Settings(specs, settings).given(); }), key);
            return settings;
        };
        list.joins.push_back({join.text("file"), settingsIn("settings", prepare::joinOptionSpecs()),
                              settingsIn("reading", io::importOptionSpecs()), join.texts("columns")});
    }
}

}  // namespace covaria::model
