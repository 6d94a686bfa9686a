#include "core/study/subjects.h"

#include "core/prepare/formula/formula.h"
#include "core/stats/drivers/random_effects.h"
#include "core/stats/estimation/indicators.h"

#include <algorithm>

namespace covaria::study {

QString Subject::valueText(double value) const {
    return levels.isEmpty() ? Column{.values = {value}}.text(0) : levels.value(std::lround(value));
}

std::pair<std::vector<Subject>, std::vector<Vector>> lotsToTest(const PreparedData& data,
                                                                const Indices& rows) {
    const Design& design = data.design;
    const std::vector<rows::Lots>& kinds = data.rows.description.lots;
    const RowDependence dependence = design.dependence.of(rows);
    std::pair<std::vector<Subject>, std::vector<Vector>> lots;
    for (Index k = 0; k < std::ssize(kinds); ++k) {
        const Index source = kinds[k].columns.front();
        const bool excluded = data.request.roles.ignored.contains(source) ||
                              source == data.rows.choices.group ||
                              std::ranges::count(design.outcomes, source) > 0 ||
                              data.request.roles.isAkinToResponse(data.rows.table, source);
        if (!kinds[k].named || excluded || std::ranges::count(design.sources, source) > 0 ||
            !drivers::hasRandomEffects(dependence, k)) {
            continue;
        }
        const Column& column = data.rows.table.columns[source];
        Subject& subject = lots.first.emplace_back(Subject{Subject::Kind::Lots, column.name, source});
        Vector& codes = lots.second.emplace_back(design.y.size());
        for (const Indices& members : rowsByLabel(dependence.lots[k])) {
            subject.levels << column.text(design.rows[rows[members.front()]]);
            codes(members).setConstant(
                subject.levels.last().isEmpty() ? -1 : static_cast<double>(subject.levels.size() - 1));
        }
    }
    return lots;
}

std::vector<Subject> subjectsOf(const PreparedData& data) {
    const Table& table = data.request.table;
    const Design& design = data.design;
    return mapped(design.terms.all(), [&](const Term& term) {
        const Index first = term.columns.front();
        Subject subject{Subject::Kind::Amount, design.terms.column(first).name, design.sources[first],
                        term.columns};
        const std::optional<Derivation>& derivation = table.columns[subject.source].derivation;
        subject.isDerived = derivation && (data.derivedTermAt(subject.source) != nullptr ||
                                           prepare::standsAlone(derivation->formula));
        if (term.isCategorical() || table.columns[subject.source].kind == ColumnKind::Boolean) {
            subject.kind = term.columns.size() > 1 ? Subject::Kind::Category : Subject::Kind::Flag;
            subject.name = term.columns.size() > 1 ? term.name : subject.name;
            subject.levels =
                term.isCategorical() ? design.terms.codedLevels(term) : QStringList{"false", "true"};
        }
        return subject;
    });
}

delays::History historyOfTerms(const delays::History& ofColumns, const std::vector<Subject>& terms) {
    const auto seriesOf = [&](Index term) {
        const std::vector<Vector> series = mapped(terms[term].columns, ofColumns.seriesOf);
        if (series.size() == 1) {
            return series.front();
        }
        Vector codes(series.front().size());
        Vector indicators(std::ssize(series));
        for (Index slot = 0; slot < codes.size(); ++slot) {
            std::ranges::transform(series, indicators.begin(), [&](const Vector& own) { return own[slot]; });
            codes[slot] = static_cast<double>(likeliestLevel(indicators));
        }
        return codes;
    };
    return {seriesOf, ofColumns.timePoints, ofColumns.reach};
}

void nameLevels(DriverResult& result) {
    const Indices drivers = result.test.drivers();
    const Indices hints = result.test.hints();
    std::vector<double> deviations = toStdVector(result.deviations);
    std::vector<Indices> named(result.termCount);
    for (Index term = 0; term < result.termCount; ++term) {
        result.subjects[term].term = term;
        const Subject whole = result.subjects[term];
        drivers::TermVerdict ofTerm = result[term];
        const drivers::LevelComparison comparison = std::exchange(ofTerm.comparison, {});
        for (const drivers::LevelVerdict& level : comparison.levels) {
            const QString text = whole.valueText(level.value);
            if (level.standsOut) {
                named[term].push_back(std::ssize(result.subjects));
            }
            result.subjects.push_back({Subject::Kind::Level,
                                       whole.name + u'=' + text,
                                       whole.source,
                                       {},
                                       {text},
                                       term,
                                       level.standsOut});
            drivers::TermVerdict& verdict =
                result.test.terms.emplace_back(level.standsOut ? ofTerm : drivers::TermVerdict());
            static_cast<drivers::TermEvidence&>(verdict) = static_cast<const drivers::TermEvidence&>(level);
            static_cast<drivers::Decision&>(verdict) = static_cast<const drivers::Decision&>(level);
            verdict.alternatives = level.standsOut ? ofTerm.alternatives : Indices();
            result.timings.push_back(result.timings[term]);
            deviations.push_back(level.deviation());
        }
        std::ranges::stable_sort(named[term], std::greater(), [&](Index j) { return result[j].size; });
        if (whole.kind != Subject::Kind::Amount && whole.kind != Subject::Kind::Flag) {
            deviations[term] = 1;
        }
        if (drivers::TermVerdict& verdict = result.test.terms[term];
            (whole.kind == Subject::Kind::Category || whole.kind == Subject::Kind::HiddenGrades) &&
            verdict.selected && !comparison.levels.empty()) {
            verdict.effect = comparison.range;
            verdict.longRun.reset();
        }
    }
    result.deviations = Eigen::Map<const Vector>(deviations.data(), std::ssize(deviations));
    const auto namesOf = [&](Index term) { return named[term].empty() ? Indices{term} : named[term]; };
    result.drivers = concatenated(mapped(drivers, namesOf));
    result.hints = concatenated(mapped(hints, namesOf));
    // Hidden grades are no column that anyone could move, and are told of apart.
    for (Indices* listed : {&result.drivers, &result.hints}) {
        std::erase_if(*listed, [&](Index j) {
            return result.subjects[result.subjects[j].term].kind == Subject::Kind::HiddenGrades;
        });
    }
    // Lots are expected to differ, so one that only may stand out is not worth a word.
    std::erase_if(result.hints, [&](Index j) {
        return result.subjects[result.subjects[j].term].kind == Subject::Kind::Lots;
    });
}

}  // namespace covaria::study
