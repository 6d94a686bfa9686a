#include "core/model/model_file.h"

#include "core/model/boosted_json.h"
#include "core/model/component_json.h"
#include "core/model/equation_json.h"
#include "core/model/gap_json.h"
#include "core/model/past_json.h"
#include "core/model/preparation_json.h"
#include "core/prepare/derived_columns.h"
#include "core/text/tr.h"

namespace covaria {

namespace {

constexpr int modelVersion = 4;
constexpr const char* modelFormat = "covaria-model";

QJsonObject domainJson(const ApplicabilityDomain& domain) {
    return {{"low", jsonNumbers(domain.low)},         {"high", jsonNumbers(domain.high)},
            {"typical", jsonNumbers(domain.typical)}, {"deviations", jsonNumbers(domain.deviations)},
            {"flags", jsonNumbers(domain.flags)},     {"subregressions", equationsJson(domain.equations)},
            {"limits", jsonNumbers(domain.limits)}};
}

ApplicabilityDomain readDomain(const JsonFields& fields, const TermList& list) {
    const Index terms = list.width();
    const auto forEachTerm = [&](const char* key) {
        Vector values = fields.numbers(key);
        fields.check(values.size() == terms, key);
        return values;
    };
    ApplicabilityDomain domain{forEachTerm("low"),
                               forEachTerm("high"),
                               forEachTerm("typical"),
                               forEachTerm("deviations"),
                               fields.indices("flags", terms),
                               readEquations(fields, list.present()),
                               fields.numbers("limits")};
    fields.check(domain.limits.size() == std::ssize(domain.equations), "limits");
    fields.check((domain.low.array() <= domain.high.array()).all(), "high");
    return domain;
}

ProcessRole readMark(const JsonFields& term) {
    for (const ProcessRole mark : {ProcessRole::Setting, ProcessRole::Beforehand}) {
        if (term.json()["mark"] == markKey(mark)) {
            return mark;
        }
    }
    term.check(!term.has("mark"), "mark");
    return ProcessRole::None;
}

DispersionModel readDispersion(const JsonFields& fields, const SavedModel& model) {
    Indices columns = fields.indices("terms", model.terms.width());
    // Only the terms that the fit uses are sure to be in a file, and filled.
    fields.check(std::ranges::is_sorted(columns) && std::ranges::includes(model.fit.columnsUsed(), columns),
                 "terms");
    BoostedTrees trees = readBoostedTrees(fields, std::ssize(columns) + 1);
    return {std::move(columns), std::move(trees), fields.number("margin")};
}

}  // namespace

std::shared_ptr<const SavedModel> withDriversOf(std::shared_ptr<const SavedModel> model,
                                                const SavedModel* ofFindings) {
    if (!model || model->drivers || ofFindings == nullptr || !ofFindings->drivers ||
        ofFindings->response != model->response) {
        return model;
    }
    Indices drivers = firstIndices(model->terms.present());
    std::erase_if(drivers, [&, named = *ofFindings->drivers](Index j) {
        return std::ranges::none_of(
            named, [&](Index k) { return ofFindings->terms.of(k).source == model->terms.of(j).source; });
    });
    auto informed = std::make_shared<SavedModel>(*model);
    informed->drivers = std::move(drivers);
    return informed;
}

QJsonObject modelJson(const SavedModel& model) {
    QJsonArray terms;
    QJsonObject categories;
    for (Index j = 0; j < model.terms.width(); ++j) {
        const Term& term = model.terms.of(j);
        QJsonObject json{{"column", term.source}, {"coefficient", model.fit.coefficients[j]}};
        if (const std::optional<QString>& level = model.terms.column(j).level) {
            json["level"] = *level;
            categories[term.source] =
                QJsonArray::fromStringList(std::get<Term::Categorical>(term.recipe).levels);
        }
        if (!term.unit.isEmpty()) {
            json["unit"] = term.unit;
        }
        if (j < std::ssize(model.marks) && model.marks[j] != ProcessRole::None) {
            json["mark"] = markKey(model.marks[j]);
        }
        terms.append(json);
    }
    QJsonObject json{{"method", model.method},
                     {"model", model.model},
                     {"response", model.response},
                     {"unit", model.unit},
                     {"intercept", model.fit.intercept},
                     {"margin", model.margin},
                     {"terms", terms},
                     {"categories", categories},
                     {"link", model.fit.family.linkName().data()},
                     {"shapes", componentsJson(model.fit.nonlinear)},
                     {"gaps", gapModelJson(model.gaps)}};
    writePreparation(model.terms, json);
    if (!model.outcome.isEmpty()) {
        json["outcome"] = model.outcome;
    }
    if (std::isfinite(model.fit.floor)) {
        json["floor"] = model.fit.floor;
    }
    if (model.domain) {
        json["domain"] = domainJson(*model.domain);
    }
    if (model.dispersion) {
        json["scatter"] = QJsonObject{{"terms", jsonNumbers(model.dispersion->columns)},
                                      {"trees", boostedTreesJson(model.dispersion->trees)},
                                      {"margin", model.dispersion->margin}};
    }
    if (model.terms.width() > model.terms.present()) {
        json["past"] = pastJson(model);
    }
    QJsonArray copies;
    for (const Indices& group : model.copies) {
        copies.append(QJsonObject{{"terms", jsonNumbers(group)}});
    }
    if (!copies.isEmpty()) {
        json["copies"] = copies;
    }
    if (!model.predictive) {
        json["predictive"] = false;
    }
    if (model.drivers) {
        json["drivers"] = jsonNumbers(*model.drivers);
    }
    if (!model.sample.terms.empty()) {
        json["sample"] = realRowsJson(model.sample);
    }
    return json;
}

SavedModel readModel(const JsonFields& fields) {
    SavedModel model{fields.text("method"), fields.text("model"), fields.text("response"),
                     fields.text("unit")};
    const std::vector<JsonFields> terms = fields.objects("terms");
    const Index count = std::ssize(terms);
    const std::optional<Family> family = Family::withLinkNamed(fields.text("link").toStdString());
    fields.check(family.has_value(), "link");
    model.fit = {fields.number("intercept"), Vector(count), family.value_or(Family()), 0,
                 readComponents(fields, count)};
    model.fit.floor = fields.has("floor") ? fields.number("floor") : -infinity;
    model.margin = fields.number("margin");
    model.outcome = fields.json()["outcome"].toString();
    const Index present = fields.has("past") ? fields.object("past").numbers("usual").size() : count;
    const QJsonObject categories = fields.object("categories").json();
    for (Index j = 0; j < count; ++j) {
        if (j < present) {
            readColumn(terms[j], categories[terms[j].text("column")].toVariant().toStringList(), model.terms);
        }
        model.fit.coefficients[j] = terms[j].number("coefficient");
    }
    if (fields.has("past")) {
        readPast(fields.object("past"), model);
    }
    model.gaps = readGapModel(fields.object("gaps"), model.terms.present());
    readPreparation(fields, model.terms);
    if (fields.has("domain")) {
        model.domain = readDomain(fields.object("domain"), model.terms);
    }
    if (fields.has("scatter")) {
        model.dispersion = readDispersion(fields.object("scatter"), model);
    }
    for (const JsonFields& group :
         fields.has("copies") ? fields.objects("copies") : std::vector<JsonFields>()) {
        model.copies.push_back(group.indices("terms", count));
    }
    std::ranges::transform(std::span(terms).first(model.terms.present()), std::back_inserter(model.marks),
                           readMark);
    model.predictive = fields.json()["predictive"].toBool(true);
    if (fields.has("drivers")) {
        model.drivers = fields.indices("drivers", model.terms.present());
    }
    if (fields.has("sample")) {
        model.sample = readRealRows(fields.object("sample"), model.terms.present());
    }
    return model;
}

void saveModel(const SavedModel& model, const QString& path) {
    const QJsonObject json = modelJson(model);
    bool boosted = false;
    for (const auto& shape : json["shapes"].toArray()) {
        boosted = boosted || shape.toObject()["kind"] == "boosted";
    }
    const bool fitsFirstVersion =
        !boosted && !model.fit.family.isMultiplicative() && !std::isfinite(model.fit.floor);
    // The oldest version that holds the model, so that earlier releases can still read what they understand.
    const int withoutDelays = fitsFirstVersion ? 1 : 2;
    const int ofOneFile = json.contains("past") ? 3 : withoutDelays;
    const bool marked =
        std::ranges::any_of(model.marks, [](ProcessRole mark) { return mark != ProcessRole::None; });
    saveJson(json, modelFormat,
             marked || json.contains("joins") || hasFormulas(model.terms.derived) ? modelVersion : ofOneFile,
             path, boosted ? QJsonDocument::Compact : QJsonDocument::Indented);
}

SavedModel loadModel(const QString& path) {
    return readModel(JsonFields::open(
        path, modelFormat, modelVersion,
        Tr::tr("%1 is not a Covaria model, or is damaged. Save one with “fit --save”.").arg(path)));
}

}  // namespace covaria
