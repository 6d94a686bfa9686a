#include "core/study/changes/watch.h"

#include "core/io/import.h"
#include "core/io/import_settings.h"
#include "core/model/needed_columns.h"
#include "core/stats/monitoring/baseline_period.h"
#include "core/study/changes/column_changes.h"
#include "core/study/marks.h"
#include "core/study/row_periods.h"
#include "core/text/format.h"
#include "core/text/tr.h"

#include <algorithm>
#include <cmath>
#include <ranges>

namespace covaria::study {
namespace {

constexpr Index mostWatched = 1500;
constexpr Index mostChanges = 20;
/// In standard deviations. A change within the usual scatter is not told before a larger one.
constexpr double slightChange = 1;
/// A drift that is under way within this share of a record that was searched from its start has no onset in
/// it.
constexpr double earliestOnset = 0.05;

/// The response neither marks a stop nor has gross errors here, since its extremes may be the change.
Rows rowsToWatch(const AnalysisRequest& request, const RunContext& context) {
    return chooseRows(request.table, request.roles.withoutResponse(), request.settings, context);
}

/// The table's column behind each of the list's; -1 if it has none.
Indices sourcesIn(const Table& table, const TermList& list) {
    return mapped(firstIndices(list.width()),
                  [&](Index j) { return table.find(list.of(j).source).value_or(-1); });
}

/// A column that the table lacks is all gaps.
Matrix watchedValues(const TermList& list, const Table& given, const Indices& rows, QStringList& warnings) {
    const std::optional<Table> extended = model::withDerivedColumns(list, {}, given, warnings);
    const Table& table = extended ? *extended : given;
    Indices present = indicesWhere(list.width(), [&](Index j) { return table.find(list.of(j).source); });
    if (2 * std::ssize(present) <= list.width()) {
        present = firstIndices(list.width());  // So that the error names them.
    }
    Matrix x = model::termValues(list, present, table, warnings);
    return std::ranges::equal(rows, firstIndices(x.rows())) ? x : x(rows, Eigen::indexing::all);
}

/// An indicator for each level of either table but the column's commonest, or for its only one.
void addCategory(const Column& column, const Indices& rows, const Table* file, TermList& list) {
    const std::optional<Index> other = file ? file->find(column.name) : std::nullopt;
    QStringList levels = column.levelsIn(rows) + (other ? file->columns[*other].levels : QStringList());
    levels.removeDuplicates();
    const std::vector<double> values = elementsAt(column.values, rows);
    const QString commonest = std::ranges::max(levels, {}, [&](const QString& level) {
        return std::ranges::count(values, static_cast<double>(column.levels.indexOf(level)));
    });
    for (const QString& level : std::as_const(levels)) {
        if (level != commonest || levels.size() == 1) {
            list.addIndicator(column.name, level, levels);
        }
    }
}

/// Empty if the table lacks it. Outcomes in words are matched by name.
Vector watchedResponse(const SavedReference& reference, const Table& given, const Indices& rows,
                       QStringList& warnings) {
    const Response& response = reference.response;
    QStringList unheard;
    const std::optional<Table> extended =
        response.name.isEmpty() || given.find(response.name)
            ? std::nullopt
            : model::withDerivedColumns(reference.terms, {}, given, unheard);
    const Table& table = extended ? *extended : given;
    const std::optional<Index> index = response.name.isEmpty() ? std::nullopt : table.find(response.name);
    if (!index) {
        return {};
    }
    const Column& column = table.columns[*index];
    if (response.inWords) {
        return model::responseValues(response, reference.terms, table, warnings)(rows);
    }
    if (column.kind == ColumnKind::Text) {
        warnings << Tr::tr("The reference does not say which words of %1 count as 0 and 1, so check the "
                           "direction of any shift. Save the reference again to mend that.")
                        .arg(quoted(column.name));
    }
    return canBeResponse(column)
               ? Vector(Eigen::Map<const Vector>(column.values.data(), table.rowCount())(rows))
               : Vector();
}

/// A batch number or a totaliser leaves any reference behind.
bool onlyRises(std::span<const double> series) {
    const Vector values = monitoring::Observed(series).values;
    const Index steps = std::max<Index>(values.size() - 1, 0);
    const Index rises = (values.tail(steps).array() > values.head(steps).array()).count();
    const Index falls = (values.tail(steps).array() < values.head(steps).array()).count();
    return rises >= 20 && 100 * falls <= rises;
}

}  // namespace

std::vector<std::pair<QString, drivers::IntervalEstimate>>
sharesByTerm(const Watch& watch, const monitoring::ResponseShift& moved) {
    std::vector<std::pair<QString, drivers::IntervalEstimate>> shares;
    for (std::size_t k = 0; k < moved.shares.size(); ++k) {
        const Index j = watch.reference.ofResponse.drivers[k];
        const Term& term = watch.reference.terms.of(j);
        if (const QString name = term.columns.size() > 1 ? term.name : watch.name(j);
            shares.empty() || shares.back().first != name) {
            shares.emplace_back(name, drivers::IntervalEstimate{0, 0});
        }
        drivers::IntervalEstimate& sum = shares.back().second;
        sum = {sum.value + moved.shares[k].value, sum.margin + moved.shares[k].margin};
    }
    return shares;
}

double weightOf(const monitoring::Change& change) {
    const auto weigh = [](const monitoring::ChangeOrigin& origin) {
        // A calm is seldom a fault, however deep.
        if (origin.kind == monitoring::ChangeOrigin::Kind::Calmer) {
            return std::min(origin.size, clearChange / 2);
        }
        return origin.kind == monitoring::ChangeOrigin::Kind::Frozen ? clearChange : std::abs(origin.size);
    };
    return weigh(std::ranges::max(change.origins, {}, weigh));
}

Watch::Watch(const AnalysisRequest& asked, const RunContext& context)
    : request(asked), rows(rowsToWatch(asked, context.part(0, 0.05))),
      time(asked.table, rows.description.timeline, rows.kept()) {
    const Settings& settings = request.settings;
    if (settings.has("reference") && settings.has("reference-file")) {
        throw usageError(
            Tr::tr("Give either a reference period (--reference) or a reference file (--reference-file)."));
    }
    // In the last rows, a wild value cannot be told from the start of a change.
    std::erase_if(rows.wildCells, [&](const rows::WildCell& cell) {
        return std::ranges::count(time.rows | std::views::reverse |
                                      std::views::take(monitoring::shortestLevel - 1),
                                  cell.row) > 0;
    });
    if (settings.has("reference-file")) {
        learnFromFile(settings.text("reference-file"), context.part(1, 0.65));
    } else {
        learnFromPeriod(context.part(1, 0.65));
    }
    names = reference.terms.names();
    context.setStage(Tr::tr("Scoring the rows").toStdString());
    reading = reference.plant.relations.read(reference.plant.standardized(x), context.part(2, 0.1));
    reading.distances.segment(own.first, own.second - own.first) = heldOut_.head(own.second - own.first);
    scores = monitoring::scoreRows(reference.plant, reading, reading.distances);
    raiseAlarmsAtWildCells();
    search(context.part(3, 0.2));
    warnOfSlowColumns();
}

void Watch::listTerms(const Table* file) {
    const Table& table = request.table;
    const Design design = designOf(rows, request.roles.withoutResponse(), Markers::SetAside);
    reference.terms.derived = design.terms.derived;
    reference.terms.joins = design.terms.joins;
    // What is constant here may move next week.
    Indices columns = design.sources;
    columns.erase(std::ranges::unique(columns).begin(), columns.end());
    std::ranges::copy_if(design.setAside(), std::back_inserter(columns),
                         [&](Index j) { return whyUnusable(table, j, &design.rows) == Unusable::Constant; });
    std::erase_if(columns, [&](Index j) { return request.roles.isAkinToResponse(table, j); });
    for (const Index j : columns) {
        if (const Column& column = table.columns[j]; column.kind == ColumnKind::Text) {
            addCategory(column, design.rows, file, reference.terms);
        } else {
            reference.terms.addNumeric(column.name, column.unit);
        }
    }
    if (reference.terms.width() > mostWatched) {
        throw dataError(
            Tr::tr("At most %1 columns can be watched for changes, and there are %2. Ignore some.")
                .arg(formatCount(mostWatched), formatCount(reference.terms.width())));
    }
    if (request.roles.response) {
        const Column& column = table.columns[*request.roles.response];
        const std::optional<Index> other = file ? file->find(column.name) : std::nullopt;
        QStringList words = (other ? file->columns[*other].levels : QStringList()) + column.levels;
        words.removeDuplicates();
        reference.response =
            column.kind == ColumnKind::Text && words.size() >= 2
                ? Response{column.name, column.unit, Response::Kind::Binary, words.first(2), true}
                : Response{column.name, column.unit};
    }
    reference.falseAlarmRate = request.settings.number("false-alarms");
}

void Watch::takeValues() {
    x = watchedValues(reference.terms, request.table, time.rows, warnings);
    emptyCells(rows.emptied(), sourcesIn(request.table, reference.terms), time.rows, x);
    y = watchedResponse(reference, request.table, time.rows, warnings);
}

void Watch::findWildCellsOfReference(const RunContext& context) {
    for (const rows::WildCell& cell :
         rows.wildCellsAmong({time.rows.begin() + own.first, time.rows.begin() + own.second}, context)) {
        if (std::ranges::none_of(rows.wildCells, [&](const rows::WildCell& known) {
                return known.row == cell.row && known.column == cell.column;
            })) {
            rows.wildCells.insert(
                std::ranges::upper_bound(rows.wildCells, cell.row, {}, &rows::WildCell::row), cell);
        }
    }
    emptyCells(rows.emptied(), sourcesIn(request.table, reference.terms), time.rows, x);
}

void Watch::raiseAlarmsAtWildCells() {
    const monitoring::Reference& plant = reference.plant;
    const Indices sources = sourcesIn(request.table, reference.terms);
    for (const rows::WildCell& cell : rows.emptied()) {
        const Index place = std::ranges::find(time.rows, cell.row) - time.rows.begin();
        const Index j = std::ranges::find(sources, cell.column) - sources.begin();
        if (place < places() && j < x.cols() && isTested(place) && plant.scales.deviations[j] > 0) {
            const double distance =
                plant.relations.precision(j, j) *
                std::pow((cell.value - plant.scales.means[j]) / plant.scales.deviations[j], 2) /
                static_cast<double>(x.cols());
            if (distance > plant.limits.ofRow * scores.scores[place]) {
                scores.scores[place] = distance / plant.limits.ofRow;
                scores.suspects[place] = j;
            }
        }
    }
}

void Watch::learnFromPeriod(const RunContext& context) {
    basis = request.settings.has("reference") ? Basis::Period : Basis::Found;
    reference.source = request.table.name;
    listTerms(nullptr);
    takeValues();
    if (basis == Basis::Period) {
        own = periodOf(request.settings, "reference", time);
    } else {
        context.setStage(Tr::tr("Looking for a stable period").toStdString());
        own = places() < 60 || x.cols() == 0 ? std::pair<Index, Index>(0, places())
                                             : monitoring::findBaselinePeriod(x, context.part(0, 0.35));
        own.second =
            std::min(std::max(own.second, own.first + monitoring::rowsNeededLike(Matrix())), places());
    }
    findWildCellsOfReference(context);
    const Index count = own.second - own.first;
    const Index terms = x.cols();
    learn(x.middleRows(own.first, count), y.size() > 0 ? y.segment(own.first, count) : Vector(),
          rows.description.dependenceOf({time.rows.begin() + own.first, time.rows.begin() + own.second}),
          context.part(1, basis == Basis::Period ? 1 : 0.65));
    if (reference.terms.width() < terms) {
        takeValues();
    }
}

void Watch::learnFromFile(const QString& path, const RunContext& context) {
    basis = Basis::File;
    if (isSavedReference(path)) {
        reference = loadReference(path);
        context.advance(1);
    } else {
        const Table file =
            io::importFile(path, io::optionsForSecondFile(request.reading), context.part(0, 0.1)).table;
        reference.source = file.name;
        listTerms(&file);
        const AnalysisRequest other{file, request.roles.carriedOver(request.table, file), request.settings};
        const Rows theirs = rowsToWatch(other, context.part(1, 0.05));
        const Indices kept = theirs.kept();
        std::ranges::for_each(file.warnings,
                              [&](const QString& warning) { warnings << labelled(file.name, warning); });
        wildCellsOfFile = theirs.wildCells;
        Matrix values = watchedValues(reference.terms, file, kept, warnings);
        emptyCells(theirs.emptied(), sourcesIn(file, reference.terms), kept, values);
        learn(std::move(values), watchedResponse(reference, file, kept, warnings),
              theirs.description.dependenceOf(kept), context.part(2, 0.85));
    }
    takeValues();
    QStringList empty =
        mapped<QList>(indicesWhere(x.cols(), [&](Index j) { return x.col(j).array().isNaN().all(); }),
                      [&](Index j) { return reference.terms.of(j).source; });
    if (empty.removeDuplicates(); !empty.isEmpty()) {
        warnings << Tr::tr("%1 has no value of %2, which the reference has.")
                        .arg(request.table.name, formatNames(empty));
    }
}

void Watch::learn(Matrix values, const Vector& response, const RowDependence& dependence,
                  const RunContext& context) {
    context.setStage(Tr::tr("Learning the reference").toStdString());
    Indices filled;
    QStringList sparse;
    QStringList counters;
    reference.terms = reference.terms.filtered([&](const Term& term) {
        const Index j = term.columns.front();
        if (2 * values.col(j).array().isNaN().count() >= values.rows()) {
            sparse << term.source;
            return false;
        }
        if (onlyRises(columnOf(values, j))) {
            counters << term.source;
            return false;
        }
        std::ranges::copy(term.columns, std::back_inserter(filled));
        return true;
    });
    if (!sparse.isEmpty()) {
        notes << Tr::tr("These columns are not watched, because most of their values are missing in the "
                        "reference period: %1.")
                     .arg(formatNames(sparse, 12));
    }
    if (!counters.isEmpty()) {
        notes << Tr::tr("These columns are not watched, because they are counters that only ever rise: %1.")
                     .arg(formatNames(counters, 12));
    }
    if (std::ssize(filled) < values.cols()) {
        values = values(Eigen::indexing::all, filled).eval();
    }
    if (filled.empty()) {
        throw dataError(
            Tr::tr("No column has a value in most rows of the reference, so there is nothing to watch."));
    }
    if (const Index needed = monitoring::rowsNeededLike(values); values.rows() < needed) {
        const QString shortness = Tr::tr("The reference has %Ln {row|rows}, but with columns as "
                                         "autocorrelated as these, it needs at least %1.",
                                         nullptr, values.rows())
                                      .arg(formatCount(needed));
        if (basis != Basis::Found || values.rows() < monitoring::rowsNeededLike(Matrix())) {
            throw dataError(shortness);
        }
        warnings << shortness + u' ' +
                        Tr::tr("Normal slow variation may be mistaken for a change, and false alarms may be "
                               "frequent.");
    }
    const monitoring::ReferenceOptions options{reference.falseAlarmRate, knowledge(), dependence};
    reference.plant = monitoring::learnReference(values, options, heldOut_, context.part(0, 0.8));
    if (response.size() - response.array().isNaN().count() >= 10) {
        const std::vector<ProcessRole> marks = termMarks();
        values(Eigen::indexing::all,
               indicesWhere(values.cols(), [&](Index j) { return marks[j] == ProcessRole::Afterwards; }))
            .setZero();
        reference.ofResponse = monitoring::learnResponse(
            response, classifyResponse({}, monitoring::Observed(spanOf(response)).values).family(), values,
            reference.plant.scales.deviations, reference.terms.termOfColumn(), dependence,
            context.part(1, 0.2));
    } else if (!reference.response.name.isEmpty()) {
        warnings << Tr::tr("The reference has too few values of %1 to estimate its usual level.")
                        .arg(quoted(std::exchange(reference.response, {}).name));
        y.resize(0);
    }
}

std::vector<ProcessRole> Watch::termMarks() const {
    const std::vector<ProcessRole> marks = marksOf(request.table, request.settings, request.roles.response);
    return mapped(sourcesIn(request.table, reference.terms),
                  [&](Index j) { return j < 0 ? ProcessRole::None : marks[j]; });
}

correg::Knowledge Watch::knowledge() const {
    correg::Knowledge known{reference.terms.termOfColumn()};
    addMarks(termMarks(), known);
    if (const PlantStages stages = stagesOf(request.table, request.settings.list("stage"));
        !stages.names.isEmpty()) {
        known.plantStages = mapped(sourcesIn(request.table, reference.terms),
                                   [&](Index j) { return j < 0 ? -1 : stages.ofColumns[j]; });
    }
    return known;
}

void Watch::search(const RunContext& context) {
    context.setStage(Tr::tr("Looking for changes").toStdString());
    // A reference that ends the table is held against what came before it.
    const bool follows = basis == Basis::File || (basis == Basis::Period && places() > own.second);
    searchedFrom = follows ? own.second : 0;
    earlierRows = follows ? static_cast<double>(reference.plant.rows) : 0;
    const Index count = places() - searchedFrom;
    monitoring::Relations::Reading later;
    if (searchedFrom > 0) {
        later = {reading.levels.bottomRows(count), reading.conditionalResiduals.bottomRows(count)};
    }
    const monitoring::Relations::Reading& searched = searchedFrom > 0 ? later : reading;
    changes = monitoring::explainEvents(
        monitoring::findEvents(reference.plant, searched, earlierRows, context.part(0, 0.8)), reference.plant,
        searched, earlierRows, context.part(1, 0.2));
    noteConstantDrifts();
    addColumnChanges(*this, changes);
    // Nothing acts on an earlier stage, so of origins that show together the earliest is told first.
    const correg::Knowledge known = knowledge();
    for (monitoring::Change& change : changes) {
        const std::vector<monitoring::ChangeOrigin> origins = change.origins;
        std::ranges::stable_sort(change.origins, {}, [&](const monitoring::ChangeOrigin& origin) {
            return std::ranges::count_if(origins, [&](const monitoring::ChangeOrigin& other) {
                return known.comesBefore(other.column, origin.column);
            });
        });
    }
    if (y.size() > 0) {
        responseShift = monitoring::explainResponse(reference.ofResponse, y.tail(count), searched.levels,
                                                    changes, earlierRows);
    }
    keepTheLargest();
}

void Watch::noteConstantDrifts() {
    QStringList drifting;
    for (monitoring::Change& change : changes) {
        std::erase_if(change.origins, [&](const monitoring::ChangeOrigin& origin) {
            const bool always =
                earlierRows == 0 && origin.kind <= monitoring::ChangeOrigin::Kind::Sensor &&
                monitoring::drifts(origin.span) &&
                static_cast<double>(origin.span.onset) < earliestOnset * static_cast<double>(places()) &&
                origin.span.settled > own.second;
            drifting << (always ? QStringList(name(origin.column)) : QStringList());
            return always;
        });
    }
    std::erase_if(changes, [](const monitoring::Change& change) { return change.origins.empty(); });
    if (drifting.removeDuplicates(); !drifting.isEmpty()) {
        warnings << Tr::tr("%1 {drifts|drift} from the first rows on, so the start of {that drift|those "
                           "drifts} is not in this table.",
                           nullptr, drifting.size())
                        .arg(formatNames(drifting));
    }
}

void Watch::warnOfSlowColumns() {
    constexpr double fewestObservations = 5;
    QStringList slow;
    for (const monitoring::Signal& signal : reference.plant.watched) {
        if (!signal.isResidual && signal.inControl.observations < fewestObservations) {
            slow << reference.terms.of(signal.column).source;
        }
    }
    if (slow.removeDuplicates(); !slow.isEmpty()) {
        warnings << Tr::tr("%1 {varies|vary} too slowly for a reference period of this length. {It|They} may "
                           "raise false alarms, and only a very large change in {it|them} is reported.",
                           nullptr, slow.size())
                        .arg(formatNames(slow));
    }
}

void Watch::keepTheLargest() {
    if (std::ssize(changes) <= mostChanges) {
        return;
    }
    const Index first = leading().onset;
    std::ranges::stable_sort(changes, std::greater(), [&](const monitoring::Change& change) {
        return change.onset == first ? infinity : weightOf(change);
    });
    changesLeftOut = std::ssize(changes) - mostChanges;
    changes.resize(mostChanges);
    std::ranges::stable_sort(changes, {}, &monitoring::Change::onset);
}

QString Watch::newLevelOf(const monitoring::ChangeOrigin& origin) const {
    return request.table.columns[request.table.indexOf(nameOf(origin))].text(
        time.rows[searchedFrom + origin.span.onset]);
}

const monitoring::Change& Watch::leading() const {
    const monitoring::Change& largest = *std::ranges::max_element(changes, {}, weightOf);
    const double half = weightOf(largest) / 2;
    return *std::ranges::min_element(changes, {}, [&](const monitoring::Change& change) {
        const monitoring::Shift& span = change.origins.front().span;
        const bool wasOver = span.returns && span.end < largest.onset;
        // A vague onset counts as late as it may be.
        return weightOf(change) >= std::max(wasOver ? half : std::min(clearChange, half),
                                            std::min(slightChange, 2 * half))
                   ? static_cast<double>(change.onset) + 2 * change.onsetError
                   : infinity;
    });
}

}  // namespace covaria::study
