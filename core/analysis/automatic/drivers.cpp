#include "core/analysis/automatic/drivers.h"

#include "core/analysis/views/coefficients.h"
#include "core/analysis/views/yes_no.h"
#include "core/base/moments.h"
#include "core/base/parallel.h"
#include "core/base/products.h"
#include "core/base/statistics.h"
#include "core/text/format.h"
#include "core/text/tr.h"

#include <QJsonArray>

#include <map>

namespace covaria {
namespace {

constexpr Index resamples = 30;
constexpr double steadyShare = 0.85;

Indices halfOfRows(Index rows, FoldOrder order, Random random) {
    Folds parts = blockedFolds(rows, order == FoldOrder::Blocked ? std::min<Index>(20, rows) : rows);
    random.shuffle(parts);
    Indices half;
    for (const Indices& part : parts) {
        if (std::ssize(half) < std::max<Index>(rows / 2, 3)) {
            half.insert(half.end(), part.begin(), part.end());
        }
    }
    std::ranges::sort(half);
    return half;
}

}  // namespace

Drivers::Drivers(const Regression& regression, const Matrix& x, const LinearFit& fit,
                 std::vector<SubRegression> equations)
    : regression_(regression), x_(x), equations_(std::move(equations)),
      deviations_(columnScales(x).deviations),
      probes_(x(Eigen::seq(0, Eigen::last, 1 + x.rows() / 500), Eigen::all)),
      probeDeviations_(columnScales(probes_).deviations), stability_(Vector::Ones(x.cols())) {
    std::tie(effects_, sizes_) = effectsOf(fit);
    rank();
}

std::pair<Vector, Vector> Drivers::effectsOf(const LinearFit& fit) const {
    Vector means = fit.coefficients.cwiseProduct(deviations_);
    if (fit.shapes.empty()) {
        const Vector linear = fit.linearPredictor(probes_);
        const auto shifted = [&](double shift) {
            return linear
                .unaryExpr(
                    [&](double value) { return expectedResponse(fit.link, value + shift, fit.spread); })
                .mean();
        };
        means = fit.link == Link::Identity ? means : Vector(means.unaryExpr([&](double step) {
            return step == 0 ? 0 : shifted(step / 2) - shifted(-step / 2);
        }));
        return {means, means.cwiseAbs()};
    }
    Vector sizes = means.cwiseAbs();
    Matrix moved = probes_;
    for (const Index j : fit.columnsUsed()) {
        const auto predictedAt = [&](double shift) {
            moved.col(j) = probes_.col(j).array() + shift * deviations_[j];
            return fit.predict(moved);
        };
        // Two deviations apart, so that the step reaches across a dummy's threshold.
        const Vector above = predictedAt(1);
        const Vector changes = (above - predictedAt(-1)) / 2;
        moved.col(j) = probes_.col(j);
        means[j] = changes.mean();
        sizes[j] = changes.cwiseAbs().mean();
    }
    return {means, sizes};
}

void Drivers::resample(const std::function<LinearFit(const Matrix&, const Vector&, const RunContext&)>& refit,
                       const RunContext& context) {
    resampled_.resize(resamples, x_.cols());
    const FoldOrder order = regression_.setup().order;
    parallelFor(resamples, [&](Index k) {
        const RunContext part = context.part(k, 1.0 / resamples);
        const Indices rows = halfOfRows(x_.rows(), order, part.random());
        const auto [effects, sizes] =
            effectsOf(refit(x_(rows, Eigen::all), regression_.design.y(rows), part));
        for (Index j = 0; j < effects.size(); ++j) {
            resampled_(k, j) = actsBothWays(j) ? sizes[j] : effects[j];
        }
    });
    const auto shareAbove = [](const Vector& values, double limit) {
        return (values.array() > limit).cast<double>().mean();
    };
    for (const Index j : used_) {
        // Fits choose among near copies by chance, which says nothing against their common effect.
        stability_[j] =
            actsBothWays(j)
                ? shareAbove(resampled_.col(j), sizes_[j] / 2)
                : std::max(shareAbove(resampled_.col(j) * effects_[j], 0),
                           shareAbove(combineColumns(resampled_, nearCopiesOf(j)) / effects_[j], 0.5));
    }
    rank();
}

Vector Drivers::nearCopiesOf(Index term) const {
    const Eigen::ArrayXd correlations = correlationsWith(probes_, probeDeviations_, probes_.col(term));
    return (correlations.abs() > 0.95).select(correlations, 0);
}

std::span<const Index> Drivers::named() const {
    return std::span(drivers_).first(std::min<Index>(6, std::ssize(drivers_)));
}

void Drivers::rank() {
    used_ = firstIndices(sizes_.size());
    std::erase_if(used_, [&](Index j) { return sizes_[j] == 0; });
    std::ranges::stable_sort(used_, std::greater(), [&](Index j) { return sizes_[j]; });
    drivers_ = used_;
    std::erase_if(drivers_, [&](Index j) { return stability_[j] < steadyShare; });
    const double largest = drivers_.empty() ? 0 : sizes_[drivers_.front()];
    std::erase_if(drivers_, [&](Index j) { return sizes_[j] < 0.1 * largest; });
    steady_ = !drivers_.empty();
    if (!steady_) {
        drivers_.assign(used_.begin(), used_.begin() + std::min<Index>(3, std::ssize(used_)));
    }
    driverCopies_.resize(sizes_.size(), std::min<Index>(12, std::ssize(drivers_)));
    for (Index k = 0; k < driverCopies_.cols(); ++k) {
        driverCopies_.col(k) = nearCopiesOf(drivers_[k]).cwiseAbs();
    }
}

QString Drivers::name(Index term) const {
    return quoted(regression_.design.terms[term].name);
}

QString Drivers::amount(double effect) const {
    return isYesNo(regression_.design.y)
               ? Tr::tr("%1 points of probability").arg(formatNumber(100 * std::abs(effect), 2))
               : withUnit(formatNumber(std::abs(effect), 3), regression_.response.unit);
}

QString Drivers::headline() const {
    QStringList rising;
    QStringList falling;
    QStringList turning;
    for (const Index j : named()) {
        QStringList& directed = effects_[j] > 0 ? rising : falling;
        (actsBothWays(j) ? turning : directed) << name(j);
    }
    const Column& response = regression_.response;
    const QString subject =
        isYesNo(regression_.design.y)
            ? Tr::tr("The chance that %1 is %2").arg(quoted(response.name), className(response, 1))
            : quoted(response.name);
    QString sentence =
        rising.isEmpty() && falling.isEmpty() ? QString() : directionSentence(subject, rising, falling);
    if (!turning.isEmpty()) {
        sentence +=
            u' ' + Tr::tr("%1 {acts|act} both ways, depending on {its|their} level or on other columns.",
                          nullptr, turning.size())
                       .arg(formatList(turning));
    }
    if (!steady_) {
        sentence +=
            u' ' + Tr::tr("That choice of columns changes from sample to sample, so take it as a hint only.");
    } else if (drivers_.size() > named().size()) {
        sentence += u' ' + Tr::tr("%Ln more {column has|columns have} a steady effect.", nullptr,
                                  std::ssize(drivers_) - std::ssize(named()));
    }
    return drivers_.empty() ? QString() : sentence.trimmed();
}

QStringList Drivers::details() const {
    QStringList sentences;
    for (const Index j : named()) {
        const Term& term = regression_.design.terms[j];
        const Column& column = regression_.request.table.columns[term.column];
        const bool isFlag = term.level || column.kind == ColumnKind::Boolean;
        const QString change =
            isFlag ? Tr::tr("When %1 is %2").arg(quoted(column.name), quoted(term.level.value_or("true")))
                   : Tr::tr("When %1 is higher by %2 (one standard deviation)")
                         .arg(name(j), withUnit(formatNumber(deviations_[j], 3), column.unit));
        const double step = isFlag ? deviations_[j] : 1;
        if (actsBothWays(j)) {
            sentences << Tr::tr("%1, the response moves up or down by about %2.")
                             .arg(change, amount(sizes_[j] / step));
            continue;
        }
        QString sentence = (effects_[j] > 0 ? Tr::tr("%1, the response is higher by %2.")
                                            : Tr::tr("%1, the response is lower by %2."))
                               .arg(change, amount(effects_[j] / step));
        if (resampled_.size() > 0) {
            sentence +=
                u' ' +
                Tr::tr("That direction held in %1 of the resamples.").arg(formatPercent(stability_[j]));
        }
        sentences << sentence;
    }
    return sentences;
}

QString Drivers::cancellation() const {
    const double spread = columnScales(regression_.design.y).deviations[0];
    QStringList names;
    for (const Index j : used_) {
        if (sizes_[j] > 2 * spread) {
            names << name(j);
        }
    }
    return names.size() < 2 ? QString()
                            : Tr::tr("The large effects of %1 mostly cancel, because these columns move "
                                     "together. The data never shows one of them moving that far alone.")
                                  .arg(formatList(names, 4));
}

const SubRegression* Drivers::equationOf(Index term) const {
    const auto found = std::ranges::find(equations_, term, &SubRegression::response);
    return found == equations_.end() ? nullptr : &*found;
}

Index Drivers::followed(Index term) const {
    if (drivers_.empty() || std::ranges::count(drivers_, term) > 0) {
        return -1;
    }
    Index nearest = 0;
    Index driver = driverCopies_.row(term).maxCoeff(&nearest) > 0 ? drivers_[nearest] : -1;
    const SubRegression* equation = driver < 0 ? equationOf(term) : nullptr;
    double strongest = 0.4 * deviations_[term];
    for (Index k = 0; equation && k < equation->coefficients.size(); ++k) {
        const Index j = equation->predictors[k];
        if (const double strength = std::abs(equation->coefficients[k]) * deviations_[j];
            strength > strongest && std::ranges::count(drivers_, j) > 0) {
            strongest = strength;
            driver = j;
        }
    }
    return driver;
}

bool Drivers::isUnsteady(Index term) const {
    return sizes_[term] > 0 && stability_[term] < steadyShare && sizes_[term] >= 0.25 * sizes_[used_.front()];
}

QStringList Drivers::standIns() const {
    std::map<Index, QStringList> followers;
    for (Index j = 0; j < sizes_.size(); ++j) {
        followers[followed(j)] << name(j);
    }
    QStringList sentences;
    for (const Index j : named()) {
        if (followers.contains(j)) {
            sentences << Tr::tr("%1 {follows|follow} %2: %Ln {stand-in|stand-ins}, with no clear effect of "
                                "{its|their} own.",
                                nullptr, followers[j].size())
                             .arg(formatList(followers[j], 4), name(j));
        }
        if (const SubRegression* equation = equationOf(j); equation && equation->r2 > 0.5) {
            QStringList predictors;
            std::ranges::transform(equation->predictors, std::back_inserter(predictors),
                                   [&](Index term) { return name(term); });
            sentences << Tr::tr("%1 is itself largely given by %2 (R² %3), so it may be a stand-in.")
                             .arg(name(j), formatList(predictors, 4), formatPercent(equation->r2));
        }
    }
    return sentences;
}

QString Drivers::irrelevant() const {
    QStringList names;
    for (Index j = 0; j < sizes_.size(); ++j) {
        if ((sizes_[j] == 0 || stability_[j] < steadyShare) && !isUnsteady(j) &&
            std::ranges::count(drivers_, j) == 0 && followed(j) < 0) {
            names << name(j);
        }
    }
    return names.isEmpty()
               ? QString()
               : Tr::tr("%Ln {column is|columns are} irrelevant, as far as this data can tell: %1.", nullptr,
                        names.size())
                     .arg(formatList(names, 5));
}

BarPlot Drivers::plot() const {
    const QString unit = isYesNo(regression_.design.y) ? Tr::tr("probability") : regression_.response.unit;
    BarPlot plot{Tr::tr("Effects on %1").arg(regression_.response.name),
                 Axis{Column{Tr::tr("Change per standard deviation of the column"), unit}.label()},
                 {{Tr::tr("Raises it"), Hue::Orange},
                  {Tr::tr("Lowers it"), Hue::Blue},
                  {Tr::tr("Slight or unsteady"), Hue::Grey},
                  {Tr::tr("Acts both ways"), Hue::Purple}}};
    for (const Index j : std::span(used_).first(std::min<Index>(12, std::ssize(used_)))) {
        const Index direction = effects_[j] > 0 ? 0 : 1;
        BarPlot::Bar bar{regression_.design.terms[j].name, actsBothWays(j) ? sizes_[j] : effects_[j],
                         actsBothWays(j) ? 3 : direction};
        bar.kind = steady_ && std::ranges::count(drivers_, j) > 0 ? bar.kind : 2;
        if (resampled_.size() > 0) {
            bar.note = Tr::tr("The line spans 90% of the resamples.");
            bar.lower = quantile(toStdVector(resampled_.col(j)), 0.05);
            bar.upper = quantile(toStdVector(resampled_.col(j)), 0.95);
        }
        plot.bars.push_back(bar);
    }
    if (resampled_.size() > 0) {
        plot.axis.label = Tr::tr("%1; lines span 90% of the resamples").arg(plot.axis.label);
    }
    return plot;
}

ResultTable Drivers::table() const {
    using Format = ResultTable::Format;
    ResultTable table{
        Tr::tr("Every column"),
        {{Tr::tr("Column"), Format::Text},
         {Tr::tr("Effect"), Format::Number,
          Tr::tr("The change in the response per standard deviation of the column.")},
         {Tr::tr("Stability"), Format::Percent,
          Tr::tr(
              "The share of the fits to random halves of the rows in which the effect goes the same way.")},
         {Tr::tr("Role"), Format::Text}},
        {},
        40};
    Indices order = firstIndices(sizes_.size());
    Indices leaders(order.size());
    std::ranges::transform(order, leaders.begin(), [&](Index j) { return followed(j); });
    std::ranges::stable_sort(order, std::greater(), [&](Index j) {
        return std::tuple(std::ranges::count(drivers_, j), sizes_[j], leaders[j] >= 0);
    });
    for (const Index j : order) {
        QString role =
            sizes_[j] > 0 && stability_[j] >= steadyShare ? Tr::tr("slight") : Tr::tr("irrelevant");
        if (std::ranges::count(drivers_, j) > 0) {
            role = steady_ ? Tr::tr("driver") : Tr::tr("perhaps a driver");
        } else if (leaders[j] >= 0) {
            role = Tr::tr("stand-in for %1").arg(regression_.design.terms[leaders[j]].name);
        } else if (isUnsteady(j)) {
            role = Tr::tr("unsteady");
        }
        table.rows.push_back({regression_.design.terms[j].name, effects_[j],
                              sizes_[j] > 0 && resampled_.size() > 0 ? stability_[j] : missingValue, role});
    }
    return table;
}

QJsonArray Drivers::json() const {
    QJsonArray drivers;
    for (const Index j : drivers_) {
        drivers.append(QJsonObject{{"column", regression_.design.terms[j].name},
                                   {"effect", effects_[j]},
                                   {"size", sizes_[j]},
                                   {"stability", stability_[j]}});
    }
    return drivers;
}

}  // namespace covaria
