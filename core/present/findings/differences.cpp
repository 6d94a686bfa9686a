#include "core/present/findings/differences.h"

#include "core/present/findings/role_sentences.h"
#include "core/text/format.h"
#include "core/text/tr.h"
#include "core/views/sub_regressions.h"

#include <set>

namespace covaria::present {
namespace {

class Differences {
public:
    using Item = FindingsSummary::Item;

    Differences(const model::SavedModel& model, const validation::ApplicabilityDomain& domain,
                const FindingsSummary& findings)
        : model_(model), domain_(domain), names_(model.terms.names().first(model.terms.present())),
          weights_(Vector::Zero(names_.size())), verdicts_(findings.columns),
          sourcesOfDrivers_(findings.sourcesOfDrivers) {
        for (const Index j : model.fit.columnsUsed()) {
            const Index source = model.terms.sourceOf(j);
            used_.insert(source);
            weights_[source] += model.fit.coefficients[j] * domain.deviations[source];
        }
        for (const QString& driver : findings.drivers) {
            if (const Index j = names_.indexOf(driver); j >= 0) {
                drivers_.push_back(j);
            }
        }
    }

    ResultTable table() const {
        using Format = ResultTable::Format;
        ResultTable table{Tr::tr("Column by column"),
                          {{Tr::tr("Column"), Format::Text},
                           {Tr::tr("Findings"), Format::Text},
                           {Tr::tr("This model"), Format::Text}}};
        for (const Index j : drivers_) {
            if (const QString reason = used_.contains(j) ? whyOpposed(j) : whyLeftOut(j); !reason.isEmpty()) {
                table.rows.push_back({names_[j], Tr::tr("driver"), reason});
            }
        }
        for (const Index j : mainColumns()) {
            // A model may need any level of a category to express what one of them does.
            if (std::ranges::count(drivers_, j) == 0 &&
                !sourcesOfDrivers_.contains(model_.terms.of(j).source)) {
                table.rows.push_back({names_[j], verdictOn(j), whyUsed(j)});
            }
        }
        return table;
    }

private:
    Indices mainColumns() const {
        Indices main(used_.begin(), used_.end());
        const auto size = [this](Index j) { return std::abs(weights_[j]); };
        std::ranges::stable_sort(main, std::greater(), size);
        const double largest = weights_.cwiseAbs().maxCoeff();
        std::erase_if(main, [&](Index j) { return size(j) < 0.2 * largest; });
        main.resize(std::min<std::size_t>(main.size(), 6));
        return main;
    }

    /// The columns in the model that stand for a driver that is not.
    Indices carriersOf(Index driver) const {
        const auto equation = std::ranges::find(domain_.equations, driver, &correg::SubRegression::response);
        return without(equation == domain_.equations.end() ? Indices() : equation->predictors,
                       [this](Index j) { return !used_.contains(j); });
    }

    Indices carriedBy(Index column) const {
        return without(drivers_, [&](Index j) {
            return used_.contains(j) || std::ranges::count(carriersOf(j), column) == 0;
        });
    }

    QString leaderOf(Index column) const { return verdicts_.value(names_[column]).leader; }

    QString listed(const Indices& columns) const {
        return formatList(views::quotedNames(names_, columns), 3);
    }

    QString whyLeftOut(Index driver) const {
        if (const Indices carriers = carriersOf(driver); !carriers.empty()) {
            return Tr::tr("This model leaves it out as redundant: %1 {carries|carry} its effect.", nullptr,
                          std::ssize(carriers))
                .arg(listed(carriers));
        }
        Indices standIns(used_.begin(), used_.end());
        std::erase_if(standIns, [&](Index j) { return leaderOf(j) != names_[driver]; });
        const Item verdict = verdicts_.value(names_[driver]);
        if (!standIns.empty()) {
            return Tr::tr("This model leaves it out and instead uses %1, which {is|are} correlated with it.",
                          nullptr, std::ssize(standIns))
                .arg(listed(standIns));
        }
        if (actsTooLate(verdict)) {
            return Tr::tr("This model leaves it out: the column acts with a delay, and this model uses no "
                          "earlier rows (--max-delay).");
        }
        return verdict.straight || !model_.fit.nonlinear.empty()
                   ? Tr::tr("This model leaves it out: given the other columns, it adds too little to the "
                            "prediction.")
                   : Tr::tr("This model leaves it out: its effect is not a straight line, and this model "
                            "fits only straight lines.");
    }

    QString whyOpposed(Index driver) const {
        const Item verdict = verdicts_.value(names_[driver]);
        if (!model_.fit.nonlinear.empty() || weights_[driver] * verdict.clearEffect >= 0) {
            return {};
        }
        if (actsTooLate(verdict)) {
            return Tr::tr("This model gives it the opposite sign: the column acts with a delay, and this "
                          "model uses no earlier rows (--max-delay).");
        }
        if (const Indices carried = carriedBy(driver); !carried.empty()) {
            return Tr::
                tr("This model gives it the opposite sign: its coefficient also carries the effect of %1.")
                    .arg(listed(carried));
        }
        return verdict.straight ? Tr::tr("This model gives it the opposite sign: its coefficient also picks "
                                         "up the effect of correlated columns, or of a drift.")
                                : Tr::tr("This model gives it the opposite sign: its effect is not a "
                                         "straight line, and this model fits only straight lines.");
    }

    bool actsTooLate(const Item& verdict) const { return verdict.delayed && model_.reach() == 0; }

    QString verdictOn(Index column) const {
        const Item verdict = verdicts_.value(names_[column]);
        if (!verdicts_.contains(names_[column])) {
            return Tr::tr("not tested");
        }
        if (verdict.isCopy) {
            return Tr::tr("near copy of %1").arg(leaderOf(column));
        }
        if (!verdict.leader.isEmpty()) {
            return Tr::tr("stand-in for %1").arg(leaderOf(column));
        }
        if (hasRoleOfItsOwn(verdict.reason)) {
            return roleWord(verdict.reason);
        }
        return verdict.verdict == drivers::Verdict::NoEffect ? Tr::tr("no effect worth having")
                                                             : Tr::tr("cannot tell");
    }

    QString whyUsed(Index column) const {
        const Indices carried = carriedBy(column);
        const Item verdict = verdicts_.value(names_[column]);
        if (!carried.empty()) {
            return Tr::tr("This model uses it because it carries the effect of %1.").arg(listed(carried));
        }
        if (!leaderOf(column).isEmpty()) {
            return Tr::tr("This model uses it because it is correlated with that driver, and so predicts "
                          "about as well.");
        }
        if (!verdicts_.contains(names_[column])) {
            return Tr::tr("This model uses it, although it only identifies the time or the lot of a row.");
        }
        if (verdict.reason == drivers::Reason::Reaction || verdict.reason == drivers::Reason::Consequence) {
            return Tr::tr("This model uses it because it follows the response, and so helps to predict it.");
        }
        return verdict.reason == drivers::Reason::Slow || verdict.reason == drivers::Reason::FewLots
                   ? Tr::tr("This model uses it because it drifts or shifts together with the response, "
                            "which may be a coincidence.")
                   : Tr::tr("This model uses it because it helps to predict, which does not prove that it "
                            "has an effect of its own.");
    }

    const model::SavedModel& model_;
    const validation::ApplicabilityDomain& domain_;
    QStringList names_;
    std::set<Index> used_;
    Vector weights_;  ///< Of the linear part, per standard deviation.
    const QMap<QString, Item>& verdicts_;
    const QStringList& sourcesOfDrivers_;
    Indices drivers_;
};

/// Findings' model is clearly the better if its squared error is below this share of the other's.
constexpr double clearlyBetterRatio = 0.9;

}  // namespace

Document besideFindings(Document page, const ValidationSummary& best, const FindingsSummary& findings) {
    const std::optional<ValidationSummary>& own = findings.validation;
    if (own && own->split == best.split && own->mse <= clearlyBetterRatio * best.mse &&
        !page.blocks.empty()) {
        page.blocks.insert(
            page.blocks.begin() + 1,
            Paragraph{Paragraph::Tone::Finding,
                      own->delays
                          ? Tr::tr("The model of Findings predicts better. It uses earlier rows, which these "
                                   "models do only if you set a longest delay (--max-delay).")
                          : Tr::tr("The model of Findings predicts better, because it was chosen from a "
                                   "wider range of methods.")});
    }
    return page;
}

Document besideFindings(Document page, const model::SavedModel& model, const FindingsSummary& findings) {
    if (!model.domain) {
        return page;
    }
    const ResultTable table = Differences(model, *model.domain, findings).table();
    const QStringList names =
        mapped<QList>(table.rows, [](const auto& row) { return std::get<QString>(row[0]); });
    std::vector<Block>& blocks = page.blocks;
    const auto isPlot = [](const Block& block) { return std::holds_alternative<PlotRow>(block); };
    const auto isHeading = [](const Block& block) { return std::holds_alternative<Heading>(block); };
    if (!table.rows.empty()) {
        blocks.insert(std::find_if(std::ranges::find_if(blocks, isPlot), blocks.end(), isHeading),
                      {Heading{Tr::tr("Where this model differs from Findings")}, table});
    }
    const QString sentence =
        names.isEmpty() ? Tr::tr("This model agrees with Findings on the main columns.")
                        : Tr::tr("This model differs from Findings on %1, for the reasons given below.")
                              .arg(formatNames(names, 3));
    const auto caveat = std::ranges::find_if(blocks, [](const Block& block) {
        const auto* paragraph = std::get_if<Paragraph>(&block);
        return paragraph == nullptr || paragraph->tone == Paragraph::Tone::Note;
    });
    blocks.insert(caveat, Paragraph{Paragraph::Tone::Plain, sentence});
    return page;
}

}  // namespace covaria::present
