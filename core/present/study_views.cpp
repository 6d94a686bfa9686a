#include "core/present/study_views.h"

#include "core/base/statistics.h"
#include "core/study/candidates.h"
#include "core/text/format.h"
#include "core/text/tr.h"
#include "core/views/error_plots.h"
#include "core/views/model_names.h"

namespace covaria::present {
namespace {

struct Indicator {
    QString key;
    ResultTable::Field field;
};

/// In the order of FitIndicator.
std::vector<Indicator> fitIndicators() {
    return {{"mse",
             {Tr::tr("MSE on y"), ResultTable::Format::Number,
              Tr::tr("The mean squared error on 1,000 new rows.")}},
            {"beta_mse",
             {Tr::tr("MSE on β"), ResultTable::Format::Number,
              Tr::tr("The squared distance from the true coefficients.")}},
            {"complexity",
             {Tr::tr("Columns"), ResultTable::Format::Number,
              Tr::tr("How many columns the model uses, on average.")}},
            {"true_kept",
             {Tr::tr("True kept"), ResultTable::Format::Percent,
              Tr::tr("The share of the columns with an effect that the model keeps.")}},
            {"false_kept",
             {Tr::tr("False kept"), ResultTable::Format::Percent,
              Tr::tr("The share of the columns without an effect that the model keeps.")}},
            {"exact",
             {Tr::tr("Exact"), ResultTable::Format::Percent,
              Tr::tr("How often the model uses exactly the columns that have an effect.")}},
            {"seconds", {Tr::tr("Seconds")}}};
}

/// In the order of StructureIndicator.
std::vector<Indicator> structureIndicators() {
    return {{"true_responses", {Tr::tr("Rightly redundant"), ResultTable::Format::Number, "Tr"}},
            {"wrong_responses", {Tr::tr("Wrongly redundant"), ResultTable::Format::Number, "Wr"}},
            {"missed_responses", {Tr::tr("Missed"), ResultTable::Format::Number, "Mr"}},
            {"response_gap", {Tr::tr("Too few sub-regressions"), ResultTable::Format::Number, "Δdr"}},
            {"link_gap", {Tr::tr("Too few links"), ResultTable::Format::Number, "Δcompl"}}};
}

struct MethodInModel {
    Index method;
    Index model;
};

std::vector<MethodInModel> candidatesOf(const StudyView& view) {
    std::vector<MethodInModel> candidates;
    for (Index e = 0; e < std::ssize(view.methods); ++e) {
        for (Index m = 0; m < std::ssize(view.models); ++m) {
            candidates.push_back({e, m});
        }
    }
    return candidates;
}

QString labelOf(const StudyView& view, MethodInModel candidate) {
    return study::candidateLabel(view.methods[candidate.method], view.models[candidate.model],
                                 view.models.size() > 1);
}

const Matrix& samplesOf(const StudyView& view, Index point, MethodInModel candidate) {
    return view.results[point].fits[candidate.method][candidate.model];
}

/// The curves of one method's models or, with a single model, of all methods.
XyPlot curvesOf(const StudyView& view, const std::vector<MethodInModel>& candidates,
                simulation::FitIndicator indicator) {
    const auto column = static_cast<Index>(indicator);
    const QString name = fitIndicators()[column].field.name;
    const bool byModel = view.models.size() > 1;
    XyPlot plot{
        byModel ? labelled(view.methods[candidates[0].method].label, name) : name, view.swept, {name}};
    for (const MethodInModel candidate : candidates) {
        Series curve = byModel ? views::modelCurve(view.models[candidate.model])
                               : Series{labelOf(view, candidate), groupHue(candidate.method),
                                        groupStroke(candidate.method)};
        for (Index point = 0; point < std::ssize(view.results); ++point) {
            if (const Vector samples = samplesOf(view, point, candidate).col(column); !samples.hasNaN()) {
                views::addPoint(curve, view.values[point], samples.mean(), samples);
            }
        }
        if (curve.x.size() == view.results.size()) {
            plot.series.push_back(std::move(curve));
        }
    }
    if (!plot.series.empty()) {
        views::colourByLowest(plot, indicator != simulation::FitIndicator::Complexity);
    }
    return plot;
}

void addPlotsOfFits(const StudyView& view, Document& document) {
    const std::vector<MethodInModel> all = candidatesOf(view);
    const std::initializer_list<simulation::FitIndicator> drawn{simulation::FitIndicator::ResponseError,
                                                                simulation::FitIndicator::CoefficientError,
                                                                simulation::FitIndicator::Complexity};
    if (view.values.size() > 1) {
        const Index together = std::ssize(view.models) > 1 ? std::ssize(view.models) : std::ssize(all);
        std::vector<XyPlot> errors;
        std::vector<XyPlot> complexities;
        for (Index first = 0; first < std::ssize(all); first += together) {
            for (const simulation::FitIndicator indicator : drawn) {
                (indicator == simulation::FitIndicator::Complexity ? complexities : errors)
                    .push_back(
                        curvesOf(view, {all.begin() + first, all.begin() + first + together}, indicator));
            }
        }
        errors.insert(errors.end(), complexities.begin(), complexities.end());
        std::erase_if(errors, [](const XyPlot& plot) { return plot.series.empty(); });
        document.addPlotsInPairs({errors.begin(), errors.end()});
        document.addNote(Tr::tr("The background has the colour of the lowest curve. The bands show the "
                                "interquartile range over the data sets."));
        return;
    }
    for (const simulation::FitIndicator indicator : drawn) {
        std::vector<BarPlot::Bar> boxes;
        for (const MethodInModel candidate : all) {
            if (const Vector samples = samplesOf(view, 0, candidate).col(static_cast<Index>(indicator));
                !samples.hasNaN()) {
                boxes.push_back(views::boxOf(labelOf(view, candidate), samples));
            }
        }
        if (const QString name = fitIndicators()[static_cast<Index>(indicator)].field.name; !boxes.empty()) {
            document.addPlots(
                views::boxPlot(Tr::tr("%1, over the data sets").arg(name), name, {{}}, std::move(boxes)));
        }
    }
}

/// The leading fields, then the swept value if there is one, then the indicators.
ResultTable tableFor(const StudyView& view, ResultTable table, const std::vector<Indicator>& indicators) {
    if (!view.swept.label.isEmpty()) {
        table.fields.push_back({view.swept.label});
    }
    std::ranges::transform(indicators, std::back_inserter(table.fields), &Indicator::field);
    return table;
}

void addMeans(const StudyView& view, Index point, std::vector<ResultTable::Cell> row, const Matrix& samples,
              ResultTable& table) {
    if (!view.swept.label.isEmpty()) {
        row.emplace_back(view.values[point]);
    }
    for (Index k = 0; row.size() < table.fields.size(); ++k) {
        row.emplace_back(samples.col(k).mean());
    }
    table.rows.push_back(std::move(row));
}

void addStructures(const StudyView& view, Document& document) {
    const std::vector<Indicator> indicators = structureIndicators();
    XyPlot counts{Tr::tr("Redundant columns found"), view.swept, {Tr::tr("Columns"), false, false, {0}}};
    XyPlot gaps{
        Tr::tr("The true structure minus the one found"), view.swept, {Tr::tr("Count"), false, false, {0}}};
    for (Index k = 0; k < std::ssize(indicators); ++k) {
        Series curve{indicators[k].field.name, groupHue(k), groupStroke(k)};
        for (Index point = 0; point < std::ssize(view.results); ++point) {
            views::addPoint(curve, view.values[point], view.results[point].structures.col(k).mean(),
                            view.results[point].structures.col(k));
        }
        (k < static_cast<Index>(simulation::StructureIndicator::ResponseGap) ? counts : gaps)
            .series.push_back(std::move(curve));
    }
    ResultTable table = tableFor(view, {Tr::tr("The structures found, on average")}, indicators);
    for (Index point = 0; point < std::ssize(view.results); ++point) {
        addMeans(view, point, {}, view.results[point].structures, table);
    }
    if (view.values.size() > 1) {
        document.addPlots(std::move(counts), std::move(gaps));
    }
    document.addTable(std::move(table));
}

QJsonObject meansJson(const std::vector<Indicator>& indicators, const Matrix& samples, double value) {
    QJsonObject json{{"value", value}};
    for (Index k = 0; k < samples.cols(); ++k) {
        json[indicators[k].key] = samples.col(k).mean();
    }
    return json;
}

}  // namespace

QString StudyView::finding() const {
    const std::vector<MethodInModel> candidates = candidatesOf(*this);
    QStringList stretches;
    QString previous;
    for (Index point = 0; point < std::ssize(results); ++point) {
        const auto error = [&](MethodInModel candidate) {
            return samplesOf(*this, point, candidate).col(0).mean();
        };
        const MethodInModel best = std::ranges::min(candidates, {}, error);
        if (values.size() == 1) {
            return Tr::tr("%1 predicts best, with a mean squared error of %2.")
                .arg(labelOf(*this, best), formatNumber(error(best)));
        }
        if (const QString label = labelOf(*this, best); std::exchange(previous, label) != label) {
            stretches << Tr::tr("%1 from %2").arg(label, formatNumber(values[point]));
        }
    }
    return stretches.size() == 1 ? Tr::tr("%1 predicts best throughout.").arg(previous)
                                 : Tr::tr("As %1 varies, the method that predicts best is %2.")
                                       .arg(quoted(swept.label), formatList(stretches, 12));
}

Document StudyView::figures() const {
    Document document;
    addPlotsOfFits(*this, document);
    std::vector<Indicator> shown = fitIndicators();
    shown.pop_back();
    ResultTable table = tableFor(
        *this, {Tr::tr("The fits, on average"), {{Tr::tr("Method"), ResultTable::Format::Text}}}, shown);
    for (Index point = 0; point < std::ssize(results); ++point) {
        for (const MethodInModel candidate : candidatesOf(*this)) {
            addMeans(*this, point, {labelOf(*this, candidate)}, samplesOf(*this, point, candidate), table);
        }
    }
    document.addTable(std::move(table));
    if (results.front().structures.size() > 0) {
        addStructures(*this, document);
    }
    return document;
}

QJsonObject StudyView::json() const {
    QJsonArray fits;
    QJsonArray structures;
    for (Index point = 0; point < std::ssize(results); ++point) {
        for (const MethodInModel candidate : candidatesOf(*this)) {
            const Matrix& samples = samplesOf(*this, point, candidate);
            QJsonObject json = meansJson(fitIndicators(), samples, values[point]);
            json["method"] = methods[candidate.method].key;
            json["model"] = views::modelChoice(models[candidate.model]).key;
            json["standard_error"] = standardErrorOfMean(columnOf(samples, 0));
            json["median_mse"] = quantile(toStdVector(samples.col(0)), 0.5);
            json["median_beta_mse"] =
                samples.col(1).hasNaN() ? missingValue : quantile(toStdVector(samples.col(1)), 0.5);
            fits.append(json);
        }
        if (results[point].structures.size() > 0) {
            structures.append(meansJson(structureIndicators(), results[point].structures, values[point]));
        }
    }
    return {{"results", fits}, {"structures", structures}};
}

}  // namespace covaria::present
