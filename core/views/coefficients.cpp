#include "core/views/coefficients.h"

#include "core/text/format.h"
#include "core/text/tr.h"
#include "core/views/family_words.h"

#include <QJsonArray>

#include <algorithm>
#include <array>

namespace covaria::views {

namespace {

constexpr double leastEffectNamed = 0.2;  ///< In the finding, as a share of the largest.

}  // namespace

QString groupName(Index group) {
    return Tr::tr("Group %1").arg(group + 1);
}

QString directionSentence(const QString& subject, const QStringList& rising, const QStringList& falling,
                          bool mainly) {
    if (!mainly && (rising.isEmpty() || falling.isEmpty())) {
        return (falling.isEmpty() ? Tr::tr("%1 rises with %2.") : Tr::tr("%1 falls with higher %2."))
            .arg(subject, formatList(rising + falling));
    }
    if (rising.isEmpty() || falling.isEmpty()) {
        return (falling.isEmpty() ? Tr::tr("%1 mainly rises with %2.")
                                  : Tr::tr("%1 mainly falls with higher %2."))
            .arg(subject, formatList(rising + falling));
    }
    return (mainly ? Tr::tr("%1 mainly rises with %2, and falls with higher %3.")
                   : Tr::tr("%1 rises with %2, and falls with higher %3."))
        .arg(subject, formatList(rising), formatList(falling));
}

CoefficientView::CoefficientView(QStringList names, const Response& response, Vector deviations, Fit fit,
                                 const std::vector<correg::SubRegression>& subRegressions,
                                 CoefficientNotes notes)
    : names_(std::move(names)), response_(response.name),
      unit_(wordsFor(fit.family, response.unit).unitOfPredictor), fit_(std::move(fit)),
      notes_(std::move(notes)), deviations_(std::move(deviations)),
      effects_(fit_.coefficients.cwiseProduct(deviations_)), explainers_(effects_.size()),
      carried_(effects_.size()), order_(firstIndices(effects_.size())) {
    // Among the redundant columns, the stand-ins for the strongest drivers are the ones to see.
    Vector standsFor = Vector::Constant(effects_.size(), -1);
    std::vector<std::tuple<double, Index, Index>> links;
    for (const correg::SubRegression& subRegression : subRegressions) {
        for (Index k = 0; effects_[subRegression.response] == 0 && k < subRegression.coefficients.size();
             ++k) {
            const Index j = subRegression.predictors[k];
            links.emplace_back(-std::abs(subRegression.coefficients[k]) * deviations_[j] /
                                   std::max(deviations_[subRegression.response], 1e-300),
                               j, subRegression.response);
        }
        explainers_[subRegression.response] = subRegression.predictors;
        standsFor[subRegression.response] = effects_(subRegression.predictors).cwiseAbs().maxCoeff();
    }
    std::ranges::sort(links);
    for (const auto& [strength, carrier, redundant] : links) {
        if (effects_[carrier] != 0) {
            carried_[carrier].push_back(redundant);
        }
    }
    for (const auto& component : fit_.nonlinear) {
        std::ranges::copy_if(component->columnsRead(), std::back_inserter(proxies_),
                             [&](Index j) { return effects_[j] == 0; });
    }
    std::erase_if(order_, [&](Index j) { return std::ranges::count(proxies_, j) > 0; });
    std::ranges::stable_sort(order_, std::greater(),
                             [&](Index j) { return std::pair(std::abs(effects_[j]), standsFor[j]); });
}

CoefficientView::Status CoefficientView::statusOf(Index column) const {
    if (fit_.coefficients[column] != 0) {
        return fit_.coefficients[column] > 0 ? Status::Raises : Status::Lowers;
    }
    return explainers_[column].empty() ? Status::Irrelevant : Status::Redundant;
}

QStringList CoefficientView::namesOf(const Indices& columns) const {
    return mapped<QList>(columns, [&](Index j) { return names_[j]; });
}

QString CoefficientView::explanation(Index column) const {
    if (!carried_[column].empty()) {
        return Tr::tr("includes the effect of %1").arg(formatList(namesOf(carried_[column]), 3));
    }
    return explainers_[column].empty()
               ? QString()
               : Tr::tr("explained by %1").arg(formatList(namesOf(explainers_[column]), 3));
}

QString CoefficientView::carryingSentence() const {
    QStringList parts;
    for (const Index j : std::span(order_).first(std::min<std::size_t>(order_.size(), 4))) {
        if (!carried_[j].empty()) {
            parts << Tr::tr("%1 includes the effect of %2.")
                         .arg(quoted(names_[j]), formatNames(namesOf(carried_[j]), 3));
        }
    }
    return parts.isEmpty() ? QString()
                           : Tr::tr("A column's effect here includes those of the redundant columns that it "
                                    "helps to explain.") +
                                 u' ' + parts.join(u' ');
}

QJsonObject CoefficientView::carriedJson() const {
    QJsonObject json;
    for (const Index j : order_) {
        if (!carried_[j].empty()) {
            json[names_[j]] = QJsonArray::fromStringList(namesOf(carried_[j]));
        }
    }
    return json;
}

QString CoefficientView::finding() const {
    if (fit_.coefficients.isZero(0) && !fit_.nonlinear.empty()) {
        return {};
    }
    if (fit_.complexity() == 0) {
        const double mean = fit_.family.mean(fit_.intercept, fit_.spread);
        return Tr::tr("No column helps to predict %1, so the model is simply its mean, %2.")
            .arg(quoted(response_),
                 fit_.family.givesProbability()
                     ? formatPercent(mean)
                     : withUnit(formatNumber(mean), fit_.family.isGaussian() ? unit_ : QString()));
    }
    // A large effect may be no more than an unsteady one.
    Indices clear = without(order_, [&](Index j) {
        const bool excludesZero =
            notes_.intervals.size() == 0 || notes_.intervals(j, 0) > 0 || notes_.intervals(j, 1) < 0;
        return effects_[j] == 0 || !excludesZero;
    });
    if (clear.empty()) {
        return Tr::tr("No single column has a clear effect on %1: every 95% interval includes zero.")
            .arg(quoted(response_));
    }
    QStringList rising;
    QStringList falling;
    for (const Index j : std::span(clear).first(std::min<Index>(4, std::ssize(clear)))) {
        if (std::abs(effects_[j]) >= leastEffectNamed * std::abs(effects_[clear.front()])) {
            (effects_[j] > 0 ? rising : falling) << quoted(names_[j]);
        }
    }
    QString sentence =
        directionSentence(Tr::tr("This model's prediction of %1").arg(quoted(response_)), rising, falling);
    if (fit_.complexity() == names_.size() || !notes_.groups.empty()) {
        return sentence;
    }
    return sentence + u' ' +
           Tr::tr("The model uses %1 of %Ln {column|columns}.", nullptr, names_.size())
               .arg(formatCount(fit_.complexity()));
}

/// The kinds of the groups follow the four of Status, and one for a column in no group.
BarPlot::Bar CoefficientView::bar(Index column) const {
    BarPlot::Bar bar{names_[column], effects_[column], static_cast<Index>(statusOf(column)),
                     explanation(column)};
    if (!notes_.groups.empty() && effects_[column] != 0) {
        bar.kind = 5 + notes_.groups[column];
    }
    if (notes_.intervals.size() > 0) {
        bar.lower = notes_.intervals(column, 0) * deviations_[column];
        bar.upper = notes_.intervals(column, 1) * deviations_[column];
    }
    return bar;
}

BarPlot CoefficientView::plot() const {
    BarPlot plot{Tr::tr("Effects on the prediction of %1").arg(response_),
                 {unit_.isEmpty() ? Tr::tr("Change per standard deviation of the column")
                                  : Tr::tr("Change per standard deviation of the column (%1)").arg(unit_)},
                 {{Tr::tr("Raises the prediction"), Hue::Orange},
                  {Tr::tr("Lowers the prediction"), Hue::Blue},
                  {Tr::tr("Redundant"), Hue::Green, BarPlot::Mark::Ring},
                  {Tr::tr("Irrelevant"), Hue::Grey, BarPlot::Mark::Cross},
                  {Tr::tr("In no group"), Hue::Grey}}};
    for (Index k = 0; !notes_.groups.empty() && k <= std::ranges::max(notes_.groups); ++k) {
        plot.kinds.push_back({groupName(k), groupHue(k)});
    }
    if (notes_.intervals.size() > 0) {
        plot.axis.label = Tr::tr("%1, with its 95% interval").arg(plot.axis.label);
    }
    const bool showsAll = names_.size() <= 24;
    std::array<Index, 3> room{16, 5, 3};  // For effects, and for each kind of zero.
    for (const Index j : order_) {
        const auto kind = static_cast<Index>(statusOf(j));
        if (showsAll || room[std::max<Index>(0, kind - 1)]-- > 0) {
            plot.bars.push_back(bar(j));
        }
    }
    if (plot.bars.size() < order_.size()) {
        plot.title = Tr::tr("Effects on the prediction of %1 (%2 of %3 columns shown)")
                         .arg(response_, formatCount(std::ssize(plot.bars)), formatCount(names_.size()));
    }
    return plot;
}

ResultTable CoefficientView::table() const {
    using Format = ResultTable::Format;
    ResultTable table{Tr::tr("Coefficients"),
                      {{Tr::tr("Column"), Format::Text},
                       {Tr::tr("Coefficient"), Format::Precise,
                        Tr::tr("The change in the prediction per unit of the column.")},
                       {Tr::tr("Effect"), Format::Number,
                        Tr::tr("The change in the prediction per standard deviation of the column."),
                        decimalsShowing(effects_.cwiseAbs().maxCoeff(), 3)},
                       {Tr::tr("Remark"), Format::Text}}};
    const Index first = fit_.nonlinear.empty() ? 1 : 0;  // A nonlinear component holds the intercept.
    table.rows.assign(first, {Tr::tr("(intercept)"), fit_.intercept, missingValue, QString()});
    for (const Index j : order_) {
        QString remark = explanation(j);
        if (statusOf(j) == Status::Redundant) {
            remark = Tr::tr("redundant: %1").arg(remark);
        } else if (statusOf(j) == Status::Irrelevant) {
            remark = Tr::tr("irrelevant");
        }
        if (!notes_.groups.empty() && notes_.groups[j] >= 0) {
            remark = carried_[j].empty() ? groupName(notes_.groups[j])
                                         : labelled(groupName(notes_.groups[j]), remark);
        }
        table.rows.push_back({names_[j], fit_.coefficients[j], effects_[j], remark});
    }
    const auto insert = [&](Index position, const ResultTable::Field& field, const Vector& values) {
        table.fields.insert(table.fields.begin() + position, field);
        for (Index row = 0; row < std::ssize(table.rows); ++row) {
            table.rows[row].insert(table.rows[row].begin() + position,
                                   row < first ? missingValue : values[order_[row - first]]);
        }
    };
    if (notes_.intervals.size() > 0) {
        const QString help = Tr::tr("An end of the coefficient's 95% interval.");
        insert(2, {Tr::tr("Lower 95%"), Format::Number, help}, notes_.intervals.col(0));
        insert(3, {Tr::tr("Upper 95%"), Format::Number, help}, notes_.intervals.col(1));
    }
    for (const auto& [field, values] : notes_.figures) {
        insert(std::ssize(table.fields) - 1, field, values);
    }
    if (std::ranges::all_of(table.rows,
                            [](const auto& row) { return std::get<QString>(row.back()).isEmpty(); })) {
        table.fields.pop_back();
        std::ranges::for_each(table.rows, [](auto& row) { row.pop_back(); });
    }
    return table;
}

}  // namespace covaria::views
