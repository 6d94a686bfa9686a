#include "core/study/derived/tested_data.h"

#include "core/study/derived/term_maker.h"
#include "core/study/derived/term_search.h"
#include "core/text/tr.h"

namespace covaria::study {
namespace {

/// Of the familywise error rate, if any term can be derived.
constexpr double shareOfDerivedTerms = 0.1;

/// Of the longest delay that is searched. The models' windows of the past describe a quicker lag well enough.
constexpr double leastShareOfReachForLag = 0.25;

/// A term that only passed the screen is worth no word, and no model should depend on it.
Indices unprovenColumns(const PreparedData& data, const DriverResult& result) {
    const Indices terms = indicesWhere(result.termCount, [&](Index j) {
        const drivers::TermVerdict& verdict = result[result[j].copyOf < 0 ? j : result[j].copyOf];
        return data.derivedTermAt(result.subjects[j].source) != nullptr &&
               !result.subjects[j].columns.empty() && verdict.verdict != drivers::Verdict::Driver &&
               !(verdict.hint && verdict.proven) &&
               std::ranges::count(result.spreadDrivers, j, &drivers::SpreadDriver::term) == 0;
    });
    return mapped(terms, [&](Index j) { return result.subjects[j].source; });
}

std::vector<NewTerm> slowLagsOf(const PreparedData& data, const DriverResult& result) {
    const rows::Timeline& timeline = data.rows.description.timeline;
    const Indices slow = without(result.test.drivers(), [&](Index j) {
        const Column& column = data.request.table.columns[result.subjects[j].source];
        return j >= result.termCount || column.kind == ColumnKind::Text || column.lineage.past != nullptr ||
               (!timeline.regular && !timeline.times.empty()) ||
               result.timings[j].timeConstant <
                   std::max(2.0, leastShareOfReachForLag * static_cast<double>(data.past.history.reach));
    });
    return mapped(slow, [&](Index j) {
        return TermMaker(data).make(DerivedTerm::Kind::FirstOrderLag, result.subjects[j].source,
                                    result.timings[j].timeConstant);
    });
}

}  // namespace

OptionSpec derivedTermsOption() {
    return OptionSpec::flag(
        "derived-terms", Tr::tr("Try derived terms"),
        Tr::tr("Also tests terms computed from the columns: the time since a change or a start-up, the size "
               "of a change, the recent variability, whether a cell is empty, a category's level during one "
               "period, and the phases of a batch."),
        true);
}

TestedData findDrivers(PreparedData data, double familywiseErrorRate, bool derives,
                       const RunContext& context) {
    TermSearch search =
        derives ? searchDerivedTerms(data, shareOfDerivedTerms * familywiseErrorRate, context.part(20, 0.1))
                : TermSearch();
    PreparedData extended =
        withDerivedTerms(std::move(data), std::move(search.terms), {}, context.part(21, 0));
    DriverResult result =
        testDrivers(extended, familywiseErrorRate * (search.tried > 0 ? 1 - shareOfDerivedTerms : 1),
                    context.part(22, derives ? 0.9 : 1));
    result.familywiseErrorRate = familywiseErrorRate;
    result.derivedTermsTried = search.tried;
    const Indices dropped = unprovenColumns(extended, result);
    std::vector<NewTerm> lags = derives ? slowLagsOf(extended, result) : std::vector<NewTerm>();
    PreparedData settled =
        withDerivedTerms(std::move(extended), std::move(lags), dropped, context.part(23, 0));
    for (Subject& subject : result.subjects) {
        if (settled.derivedTermAt(subject.source) != nullptr && !subject.columns.empty()) {
            subject.columns = indicesWhere(settled.design.terms.present(), [&](Index j) {
                return settled.design.sources[j] == subject.source;
            });
        }
    }
    // A hint at a derived term is one among too many to be worth a word.
    std::erase_if(result.hints,
                  [&](Index j) { return std::ranges::count(dropped, result.subjects[j].source) > 0; });
    return {std::move(settled), std::move(result)};
}

}  // namespace covaria::study
