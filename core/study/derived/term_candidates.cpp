#include "core/study/derived/term_candidates.h"

#include "core/base/parallel.h"
#include "core/base/statistics.h"
#include "core/data/join_record.h"
#include "core/prepare/formula/formula.h"
#include "core/rows/readings.h"
#include "core/stats/drivers/term_screen.h"
#include "core/study/canonical_order.h"
#include "core/study/marks.h"

#include <map>

namespace covaria::study {
namespace {

constexpr Index fewestRowsForDerivedTerms = 40;

/// With fewer events an age is only a trend, and with shorter spells it has no course.
constexpr std::size_t fewestEvents = 4;
constexpr double shortestSpell = 4;

/// A value that holds in fewer of the rows is an event, rather than a state.
constexpr double largestShareOfEvents = 0.2;

/// A level of fewer rows has too few in any period.
constexpr Index fewestRowsForPeriod = 40;

/// The typical number of rows between events; 0 if they give no age. An event that lasts counts once.
double typicalSpell(const Indices& events) {
    std::vector<double> spells;
    for (std::size_t k = 1; k < events.size(); ++k) {
        spells.push_back(static_cast<double>(events[k] - events[k - 1]));
    }
    const double typical = spells.size() + 1 < fewestEvents ? 0 : quantile(spells, 0.5);
    return typical < shortestSpell ? 0 : typical;
}

class CandidateList {
public:
    CandidateList(const PreparedData& data, const TermMaker& maker)
        : data_(data), maker_(maker), table_(data.request.table), description_(data.rows.description),
          hasPast_(!takesRowsForTrials(data.request.settings) && orderMatters(data)),
          marks_(marksOf(table_, data.request.settings, data.request.roles.response)) {}

    std::vector<TermCandidate> of(Index source) const {
        using enum DerivedTerm::Kind;
        const Column& column = table_.columns[source];
        const Roles& roles = data_.request.roles;
        const bool explains = std::ranges::count(data_.design.sources, source) > 0;
        if (source == roles.response || roles.ignored.contains(source) ||
            roles.ignored.contains(wholeSummaryOf(table_, source)) ||
            roles.isAkinToResponse(table_, source) || marks_[source] == ProcessRole::Afterwards ||
            marks_[source] == ProcessRole::Controlled ||
            (column.derivation && prepare::readsEarlierRows(column.derivation->formula))) {
            return {};
        }
        if (description_.timeline.basis == rows::Timeline::Basis::Stamps &&
            std::ranges::count(description_.timeline.columns, source) > 0) {
            return source == description_.timeline.columns.front() ? starts(source)
                                                                   : std::vector<TermCandidate>();
        }
        if (summarisesPhase(column)) {
            return std::vector<TermCandidate>(
                explains || whyUnusable(table_, source, &data_.design.rows) != Unusable::No ? 0 : 1,
                {Phase, source});
        }
        std::vector<TermCandidate> found;
        const Index empty = std::ranges::count_if(data_.design.rows,
                                                  [&](Index row) { return std::isnan(column.values[row]); });
        // A row without a match says more of the join than of the plant.
        if (std::min(empty, data_.design.y.size() - empty) >= drivers::fewestEmptyCells &&
            column.lineage.join == nullptr && !column.derivation) {
            found.push_back({EmptyCell, source});
        }
        if (hasPast_ && column.kind != ColumnKind::DateTime && !column.lineage.namesFiles) {
            addPast(source, explains, found);
        }
        return found;
    }

private:
    std::vector<TermCandidate> starts(Index source) const {
        const Indices& stretches = data_.design.dependence.stretches;
        const Indices begins = indicesWhere(data_.design.y.size(), [&](Index row) {
            return row > 0 && stretches[row] != stretches[row - 1];
        });
        const double spell = typicalSpell(begins);
        return std::vector<TermCandidate>(spell > 0 ? 1 : 0, {DerivedTerm::Kind::SinceStart, source, spell});
    }

    void addPast(Index source, bool explains, std::vector<TermCandidate>& found) const {
        using enum DerivedTerm::Kind;
        const Column& column = table_.columns[source];
        const std::vector<double> values = elementsAt(maker_.readingsOf(source), description_.timeline.order);
        const auto rows = static_cast<double>(values.size());
        const bool isText = column.kind == ColumnKind::Text;
        std::map<double, Index> counts;
        Indices changes;
        double last = missingValue;
        for (Index place = 0; place < std::ssize(values); ++place) {
            if (const double value = values[place]; !std::isnan(value)) {
                if (std::islessgreater(value, std::exchange(last, value))) {
                    changes.push_back(place);
                }
                if (isText || counts.size() <= 2) {
                    ++counts[value];
                }
            }
        }
        const auto rarest =
            std::ranges::min_element(counts, {}, [](const auto& level) { return level.second; });
        if (!counts.empty() && counts.size() <= 2 &&
            static_cast<double>(rarest->second) < largestShareOfEvents * rows) {
            const double flag = rarest->first;
            const Indices onsets = indicesWhere(std::ssize(values), [&](Index place) {
                return values[place] == flag && (place == 0 || values[place - 1] != flag);
            });
            found.push_back(
                {SinceFlag, source, typicalSpell(onsets), counts.size() == 1 ? missingValue : flag});
        } else {
            found.push_back({SinceChange, source, typicalSpell(changes)});
        }
        std::erase_if(found, [](const TermCandidate& candidate) { return candidate.rows == 0; });
        // Without a log, only a column that keeps its value for a spell shows that the rows are in order.
        if (!explains || !description_.isLog()) {
            return;
        }
        if (column.kind == ColumnKind::Numeric && counts.size() > 2 && column.lineage.past == nullptr) {
            found.push_back({SizeOfChange, source, 2});
            found.push_back({MovingDeviation, source,
                             rows / static_cast<double>(labelCount(description_.timeline.stretches)) / 4});
        } else if (description_.timeline.basis == rows::Timeline::Basis::Stamps &&
                   (isText || counts.size() == 2)) {
            addPeriods(source, counts, found);
        }
    }

    static void addPeriods(Index source, const std::map<double, Index>& counts,
                           std::vector<TermCandidate>& found) {
        for (const auto& [value, count] : counts) {
            if (count >= fewestRowsForPeriod) {
                found.push_back({DerivedTerm::Kind::LevelInPeriod, source, 1, value});
            }
        }
    }

    const PreparedData& data_;
    const TermMaker& maker_;
    const Table& table_;
    const rows::RowDescription& description_;
    bool hasPast_;
    std::vector<ProcessRole> marks_;
};

}  // namespace

std::vector<TermCandidate> termCandidatesOf(const PreparedData& data, const TermMaker& maker) {
    if (data.design.y.size() < fewestRowsForDerivedTerms) {
        return {};
    }
    const Table& table = data.request.table;
    const CandidateList list(data, maker);
    const Indices sources = rows::inOrderOfName(table, firstIndices(table.columnCount()));
    std::vector<std::vector<TermCandidate>> found(sources.size());
    parallelFor(std::ssize(sources), [&](Index k) { found[k] = list.of(sources[k]); });
    return concatenated(found);
}

}  // namespace covaria::study
