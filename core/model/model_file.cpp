#include "core/model/model_file.h"

#include "core/io/import_settings.h"
#include "core/model/component_json.h"
#include "core/model/equation_json.h"
#include "core/model/extrapolation_json.h"
#include "core/model/lever_json.h"
#include "core/model/preparation_json.h"
#include "core/prepare/derived_columns.h"
#include "core/stats/correg/models.h"
#include "core/stats/estimation/model_average.h"
#include "core/stats/gp/gaussian_process.h"
#include "core/text/tr.h"

#include <Eigen/Cholesky>

#include <cmath>
#include <set>

namespace covaria::model {

namespace {

constexpr int modelVersion = 5;
constexpr const char* modelFormat = "covaria-model";

QJsonObject pastJson(const SavedModel& model) {
    const SamplingInterval& sampling = model.terms.sampling;
    QJsonArray delayed;
    for (const auto& [source, lag] : model.terms.delayed()) {
        delayed.append(QJsonObject{{"source", static_cast<double>(source)},
                                   {"from", static_cast<double>(lag.from)},
                                   {"to", static_cast<double>(lag.to)}});
    }
    QJsonObject json{{"terms", delayed},
                     {"stamps", QJsonArray::fromStringList(sampling.stamps)},
                     {"step", sampling.step},
                     {"longest_step", sampling.longestStep},
                     {"usual", jsonNumbers(model.terms.usual)},
                     {"shortfalls", jsonNumbers(model.shortfalls)}};
    if (!std::isnan(sampling.seconds)) {
        json["step_seconds"] = sampling.seconds;
    }
    if (sampling.runsThroughIdling) {
        json["through_idling"] = true;
    }
    return json;
}

/// Into a model whose terms are read. Checks all that computing the delayed ones relies on.
void readPast(const JsonFields& fields, SavedModel& model) {
    constexpr Index farthest = 10'000'000;
    TermList& list = model.terms;
    std::vector<DelayedTerm> delayed;
    list.usual = fields.numbers("usual");
    for (const JsonFields& term : fields.objects("terms")) {
        const Lag lag{term.index("from", farthest), term.index("to", farthest)};
        term.check(lag.from >= 1 && lag.from <= lag.to, "from");
        delayed.push_back({term.index("source", list.present()), lag});
    }
    fields.check(list.usual.size() + std::ssize(delayed) == model.fit.coefficients.size(), "usual");
    list.setDelayed(delayed);
    list.sampling = {fields.texts("stamps"), fields.number("step"), fields.number("longest_step"),
                     fields.has("step_seconds") ? fields.number("step_seconds") : missingValue,
                     fields.json()["through_idling"].toBool()};
    fields.check(list.sampling.step > 0 && list.sampling.longestStep <= 1e6 * list.sampling.step, "step");
    model.shortfalls = fields.numbers("shortfalls", model.reach());
    fields.check((model.shortfalls.array() >= 0).all(), "shortfalls");
}

QJsonObject domainJson(const validation::ApplicabilityDomain& domain) {
    return {{"low", jsonNumbers(domain.low)},         {"high", jsonNumbers(domain.high)},
            {"typical", jsonNumbers(domain.typical)}, {"deviations", jsonNumbers(domain.deviations)},
            {"flags", jsonNumbers(domain.flags)},     {"subregressions", equationsJson(domain.equations)},
            {"limits", jsonNumbers(domain.limits)}};
}

validation::ApplicabilityDomain readDomain(const JsonFields& fields, const TermList& list) {
    const Index width = list.width();
    validation::ApplicabilityDomain domain{
        fields.numbers("low", width),     fields.numbers("high", width),
        fields.numbers("typical", width), fields.numbers("deviations", width),
        fields.indices("flags", width),   readEquations(fields, list.present())};
    domain.limits = fields.numbers("limits", std::ssize(domain.equations));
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
    return term.json()["controlled"].toBool() ? ProcessRole::Controlled : ProcessRole::None;
}

QJsonObject realRowsJson(const RealRows& rows) {
    QJsonObject json{{"terms", jsonNumbers(rows.columns)},
                     {"rows", jsonNumbers(rows.sourceRows)},
                     {"response", jsonNumbers(rows.response)},
                     {"values", jsonNumbers(rows.values.reshaped())}};
    if (rows.felt.size() > 0) {
        json["felt"] = jsonNumbers(rows.felt.reshaped());
    }
    return json;
}

RealRows readRealRows(const JsonFields& fields, Index width) {
    RealRows rows{fields.indices("terms", width),
                  {},
                  fields.numbers("response"),
                  fields.indices("rows", std::numeric_limits<std::int32_t>::max())};
    fields.check(std::ranges::adjacent_find(rows.columns, std::greater_equal()) == rows.columns.end(),
                 "terms");
    fields.check(rows.response.size() == std::ssize(rows.sourceRows), "response");
    const auto matrixOf = [&](const char* key) -> Matrix {
        const Vector values = fields.numbers(key, rows.response.size() * std::ssize(rows.columns));
        return values.reshaped(rows.response.size(), std::ssize(rows.columns));
    };
    rows.values = matrixOf("values");
    rows.felt = fields.has("felt") ? matrixOf("felt") : Matrix();
    return rows;
}

std::optional<SavedModel::Classes> readClasses(const JsonFields& fields) {
    if (!fields.has("classes")) {
        return std::nullopt;
    }
    const JsonFields classes = fields.object("classes");
    fields.check(classes.number("rare_odds") >= 0 && fields.has("outcome"), "classes");
    return SavedModel::Classes{classes.text("good"), classes.number("rare_odds")};
}

/// Without its further models.
QJsonObject memberJson(const SavedModel& model) {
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
        // Earlier releases refuse a mark that they do not know, and pass over a key.
        if (j < std::ssize(model.marks) && model.marks[j] == ProcessRole::Controlled) {
            json["controlled"] = true;
        } else if (j < std::ssize(model.marks) && model.marks[j] != ProcessRole::None) {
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
    if (std::isfinite(model.limits.lower)) {
        json["lower_limit"] = model.limits.lower;
    }
    if (std::isfinite(model.limits.upper)) {
        json["upper_limit"] = model.limits.upper;
    }
    if (model.domain) {
        json["domain"] = domainJson(*model.domain);
    }
    if (!model.fit.bounds.columns.empty()) {
        json["bounds"] = boundsJson(model.fit.bounds);
    }
    if (model.extrapolation) {
        json["ellipsoid"] = extrapolationJson(*model.extrapolation);
    }
    if (model.dispersion) {
        json["scatter"] = dispersionJson(*model.dispersion);
    }
    if (model.terms.width() > model.terms.present()) {
        json["past"] = pastJson(model);
    }
    if (!model.copies.empty()) {
        json["copies"] = jsonArray(
            model.copies, [](const Indices& group) { return QJsonObject{{"terms", jsonNumbers(group)}}; });
    }
    if (!model.predictive) {
        json["predictive"] = false;
    }
    if (model.drivers) {
        json["drivers"] = jsonNumbers(*model.drivers);
    }
    if (model.levers) {
        json["levers"] = leversJson(*model.levers);
    }
    if (!model.sample.columns.empty()) {
        json["sample"] = realRowsJson(model.sample);
    }
    if (model.classes) {
        json["classes"] = QJsonObject{{"good", model.classes->good}, {"rare_odds", model.classes->rareOdds}};
    }
    return json;
}

SavedModel readMember(const JsonFields& fields) {
    SavedModel model{fields.text("method"), fields.text("model"), fields.text("response"),
                     fields.text("unit")};
    const std::vector<JsonFields> terms = fields.objects("terms");
    const Index count = std::ssize(terms);
    model.fit = {fields.number("intercept"), Vector(count), readFamily(fields)};
    model.fit.nonlinear = readComponents(fields, count);
    model.fit.floor = fields.has("floor") ? fields.number("floor") : -infinity;
    model.margin = fields.number("margin");
    model.limits = {fields.has("lower_limit") ? fields.number("lower_limit") : -infinity,
                    fields.has("upper_limit") ? fields.number("upper_limit") : infinity};
    fields.check(model.limits.lower < model.limits.upper, "upper_limit");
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
    if (fields.has("bounds")) {
        model.fit.bounds = readBounds(fields.object("bounds"), count);
    }
    if (fields.has("ellipsoid")) {
        model.extrapolation = readExtrapolation(fields.object("ellipsoid"), model.fit);
    }
    if (fields.has("scatter")) {
        model.dispersion = readDispersion(fields.object("scatter"), model.fit);
    }
    for (const JsonFields& group : fields.objectsIfAny("copies")) {
        model.copies.push_back(group.indices("terms", count));
    }
    model.marks = mapped(std::span(terms).first(model.terms.present()), readMark);
    model.predictive = fields.json()["predictive"].toBool(true);
    if (fields.has("drivers")) {
        model.drivers = fields.indices("drivers", model.terms.present());
    }
    if (fields.has("levers") && model.terms.present() > 0) {
        model.levers =
            readLevers(fields.object("levers"), model.terms.column(model.terms.present() - 1).term + 1);
    }
    if (fields.has("sample")) {
        model.sample = readRealRows(fields.object("sample"), model.terms.present());
    }
    model.classes = readClasses(fields);
    return model;
}

/// At any depth.
template <typename Kind>
bool holdsComponent(const Fit& fit) {
    return std::ranges::any_of(fit.nonlinear, [](const std::shared_ptr<const NonlinearComponent>& component) {
        const auto* ofResiduals = dynamic_cast<const correg::ResidualComponent*>(component.get());
        const NonlinearComponent* plain = ofResiduals ? ofResiduals->inner.get() : component.get();
        const auto* average = dynamic_cast<const ModelAverage*>(plain);
        return dynamic_cast<const Kind*>(plain) != nullptr ||
               (average != nullptr &&
                std::ranges::any_of(average->members, holdsComponent<Kind>, &WeightedFit::fit));
    });
}

bool holdsProcess(const Fit& fit) {
    return holdsComponent<gp::GaussianProcess>(fit);
}

/// Only version 5 can hold them.
bool holdsProcessOrAverage(const Fit& fit) {
    return holdsProcess(fit) || holdsComponent<ModelAverage>(fit);
}

}  // namespace

Indices SavedModel::columnsRead() const {
    Indices read;
    std::ranges::set_union(fit.columnsUsed(), dispersion ? dispersion->columns : Indices(),
                           std::back_inserter(read));
    return read;
}

bool SavedModel::isOfLatestVersion() const {
    return isJoint() || !fit.bounds.columns.empty() || terms.sampling.runsThroughIdling ||
           holdsProcessOrAverage(fit) || columnsRead() != fit.columnsUsed() ||
           std::ranges::any_of(terms.derived,
                               [](const Column& column) {
                                   return prepare::needsLatestVersion(
                                       column.derivation.value_or(Derivation()).formula);
                               }) ||
           std::ranges::any_of(terms.joins, [](const TermList::Join& join) {
               return join.settings.contains("phases") || io::needsLatestVersion(join.reading);
           });
}

std::shared_ptr<const SavedModel> withDriversOf(std::shared_ptr<const SavedModel> model,
                                                const SavedModel* ofFindings) {
    if (!model || model->drivers || ofFindings == nullptr || !ofFindings->drivers ||
        ofFindings->response != model->response) {
        return model;
    }
    auto informed = std::make_shared<SavedModel>(*model);
    informed->drivers = indicesWhere(model->terms.present(), [&, named = *ofFindings->drivers](Index j) {
        return std::ranges::any_of(
            named, [&](Index k) { return ofFindings->terms.of(k).source == model->terms.of(j).source; });
    });
    return informed;
}

std::shared_ptr<const SavedModel> withoutLevers(std::shared_ptr<const SavedModel> model) {
    if (!model->levers) {
        return model;
    }
    auto plain = std::make_shared<SavedModel>(*model);
    plain->levers.reset();
    plain->further = mapped(model->further, withoutLevers);
    return plain;
}

Index realRowCount(const SavedModel& model) {
    std::set<Index> rows(model.sample.sourceRows.begin(), model.sample.sourceRows.end());
    for (const std::shared_ptr<const SavedModel>& other : model.further) {
        rows.insert(other->sample.sourceRows.begin(), other->sample.sourceRows.end());
    }
    return std::ssize(rows);
}

QString realRowsSentence(const SavedModel& model) {
    QStringList sentences;
    if (const Index rows = realRowCount(model); rows > 0) {
        sentences << Tr::tr("The model's file holds %Ln real {row|rows} of your data, which anyone who has "
                            "the file can read. What-if uses them to stay within what the plant has run. "
                            "Predictions do not need them.",
                            nullptr, rows);
    }
    if (holdsProcess(model.fit) ||
        std::ranges::any_of(model.further, [](const std::shared_ptr<const SavedModel>& other) {
            return holdsProcess(other->fit);
        })) {
        sentences << Tr::tr(
            "Its Gaussian process also contains values from real rows, and cannot work without them. To "
            "share no rows, analyse without a Gaussian process, or choose another method.");
    }
    return sentences.join(u' ');
}

SavedModel withoutRows(SavedModel model) {
    model.sample = {};
    for (std::shared_ptr<const SavedModel>& other : model.further) {
        const auto bare = std::make_shared<SavedModel>(*other);
        bare->sample = {};
        other = bare;
    }
    return model;
}

QJsonObject modelJson(const SavedModel& model) {
    QJsonObject json = memberJson(model);
    if (!model.further.empty()) {
        json["further"] = jsonArray(
            model.further, [](const std::shared_ptr<const SavedModel>& other) { return memberJson(*other); });
        json["error_correlations"] = jsonNumbers(model.errorCorrelations.reshaped());
    }
    return json;
}

SavedModel readModel(const JsonFields& fields) {
    SavedModel model = readMember(fields);
    for (const JsonFields& other : fields.objectsIfAny("further")) {
        model.further.push_back(std::make_shared<SavedModel>(readMember(other)));
    }
    if (const Index count = std::ssize(model.further) + 1; count > 1) {
        model.errorCorrelations = fields.numbers("error_correlations", count * count).reshaped(count, count);
        fields.check(model.errorCorrelations.llt().info() == Eigen::Success, "error_correlations");
    }
    return model;
}

void saveModel(const SavedModel& model, const QString& path) {
    const QJsonObject json = modelJson(model);
    const bool boosted = mapped<QList>(json["shapes"].toArray(), [](const auto& one) {
                             return one.toObject()["kind"].toString();
                         }).contains("boosted");
    const bool marked =
        std::ranges::any_of(model.marks, [](ProcessRole mark) { return mark != ProcessRole::None; });
    // The oldest version that holds the model, so that earlier releases can still read what they understand.
    const std::array<bool, modelVersion> needs{
        true, boosted || model.fit.family.isMultiplicative() || std::isfinite(model.fit.floor),
        model.terms.width() > model.terms.present(),
        marked || !model.terms.joins.empty() || prepare::hasFormulas(model.terms.derived),
        model.isOfLatestVersion()};
    saveJson(json, modelFormat,
             static_cast<int>(
                 indicesWhere(modelVersion, [&](Index version) { return needs[version]; }).back() + 1),
             path,
             boosted || holdsProcessOrAverage(model.fit) || !model.further.empty() ? QJsonDocument::Compact
                                                                                   : QJsonDocument::Indented);
}

SavedModel loadModel(const QString& path) {
    return readModel(JsonFields::open(
        path, modelFormat, modelVersion,
        Tr::tr("%1 is not a Covaria model, or is damaged. Fit a model and save it again (--save).")
            .arg(path)));
}

}  // namespace covaria::model
