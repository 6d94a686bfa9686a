#include "core/analysis/views/coefficients.h"

#include "core/base/moments.h"
#include "core/text/format.h"
#include "core/text/tr.h"

#include <algorithm>
#include <array>

namespace covaria {

CoefficientView::CoefficientView(QStringList names, const Column& response, const Matrix& x, LinearFit fit,
                                 const std::vector<SubRegression>& subRegressions)
    : names_(std::move(names)), response_(response.name), unit_(response.unit), fit_(std::move(fit)),
      effects_(fit_.coefficients.cwiseProduct(columnScales(x).deviations)), explainers_(x.cols()),
      order_(firstIndices(x.cols())) {
    // Among the redundant columns, the stand-ins for the strongest drivers are the ones to see.
    Vector standsFor = Vector::Constant(x.cols(), -1);
    for (const SubRegression& subRegression : subRegressions) {
        explainers_[subRegression.response] = subRegression.predictors;
        standsFor[subRegression.response] = effects_(subRegression.predictors).cwiseAbs().maxCoeff();
    }
    std::ranges::stable_sort(order_, std::greater(),
                             [&](Index j) { return std::pair(std::abs(effects_[j]), standsFor[j]); });
}

CoefficientView::Status CoefficientView::statusOf(Index column) const {
    if (fit_.coefficients[column] != 0) {
        return fit_.coefficients[column] > 0 ? Status::Raises : Status::Lowers;
    }
    return explainers_[column].empty() ? Status::Irrelevant : Status::Redundant;
}

QString CoefficientView::explanation(Index column) const {
    QStringList predictors;
    for (const Index predictor : explainers_[column]) {
        predictors << names_[predictor];
    }
    return predictors.isEmpty() ? QString() : Tr::tr("explained by %1").arg(formatList(predictors, 3));
}

QString CoefficientView::finding() const {
    if (fit_.complexity() == 0) {
        return Tr::tr("No column helps to predict %1, so the model is simply its mean, %2.")
            .arg(quoted(response_), withUnit(formatNumber(fit_.intercept), unit_));
    }
    QStringList rising;
    QStringList falling;
    for (const Index j : std::span(order_).first(std::min<Index>(4, fit_.complexity()))) {
        if (std::abs(effects_[j]) >= 0.2 * std::abs(effects_[order_.front()])) {
            (effects_[j] > 0 ? rising : falling) << quoted(names_[j]);
        }
    }
    QString sentence = Tr::tr("%1 mainly rises with %2, and falls with %3.")
                           .arg(quoted(response_), formatList(rising), formatList(falling));
    if (falling.isEmpty()) {
        sentence = Tr::tr("%1 mainly rises with %2.").arg(quoted(response_), formatList(rising));
    } else if (rising.isEmpty()) {
        sentence = Tr::tr("%1 mainly falls with %2.").arg(quoted(response_), formatList(falling));
    }
    if (fit_.complexity() == names_.size()) {
        return sentence;
    }
    return sentence + u' ' +
           Tr::tr("The model uses %1 of %Ln {column|columns}.", nullptr, names_.size())
               .arg(formatCount(fit_.complexity()));
}

BarPlot CoefficientView::plot() const {
    BarPlot plot{Tr::tr("Effects on %1").arg(response_),
                 {unit_.isEmpty() ? Tr::tr("Change per standard deviation of the column")
                                  : Tr::tr("Change per standard deviation of the column (%1)").arg(unit_)},
                 {{Tr::tr("Raises it"), Hue::Orange},
                  {Tr::tr("Lowers it"), Hue::Blue},
                  {Tr::tr("Redundant"), Hue::Green, BarPlot::Mark::Ring},
                  {Tr::tr("Irrelevant"), Hue::Grey, BarPlot::Mark::Cross}}};
    const bool showsAll = names_.size() <= 24;
    std::array<Index, 3> room{16, 5, 3};  // For effects, and for each kind of zero.
    for (const Index j : order_) {
        const auto kind = static_cast<Index>(statusOf(j));
        if (showsAll || room[std::max<Index>(0, kind - 1)]-- > 0) {
            plot.bars.push_back({names_[j], effects_[j], kind, explanation(j)});
        }
    }
    if (std::ssize(plot.bars) < names_.size()) {
        plot.title = Tr::tr("Effects on %1 (%2 of %3 columns shown)")
                         .arg(response_, formatCount(std::ssize(plot.bars)), formatCount(names_.size()));
    }
    return plot;
}

ResultTable CoefficientView::table() const {
    using Format = ResultTable::Format;
    ResultTable table{Tr::tr("Coefficients"),
                      {{Tr::tr("Column"), Format::Text},
                       {Tr::tr("Coefficient"), Format::Precise,
                        Tr::tr("The change in the response per unit of the column.")},
                       {Tr::tr("Effect"), Format::Number,
                        Tr::tr("The change in the response per standard deviation of the column.")},
                       {Tr::tr("Remark"), Format::Text}}};
    table.rows.push_back({Tr::tr("(intercept)"), fit_.intercept, missingValue, QString()});
    for (const Index j : order_) {
        QString remark = explanation(j);
        if (statusOf(j) == Status::Redundant) {
            remark = Tr::tr("redundant: %1").arg(remark);
        } else if (statusOf(j) == Status::Irrelevant) {
            remark = Tr::tr("irrelevant");
        }
        table.rows.push_back({names_[j], fit_.coefficients[j], effects_[j], remark});
    }
    return table;
}

}  // namespace covaria
