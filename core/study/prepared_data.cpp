#include "core/study/prepared_data.h"

#include "core/data/join_record.h"
#include "core/methods/common_options.h"
#include "core/study/marks.h"
#include "core/study/row_options.h"
#include "core/study/search_settings.h"
#include "core/study/shared_columns.h"
#include "core/text/tr.h"

namespace covaria::study {

namespace {

/// Those from `first` on, by columns of the table that hold numbers.
void replaceLastColumns(Design& design, Index first, const Table& table, const Indices& columns) {
    design.terms = design.terms.filtered([&](const Term& term) { return term.columns.front() < first; });
    std::erase_if(design.terms.derived, [&](const Column& column) {
        return std::ranges::count(design.sources.begin() + first, design.sources.end(),
                                  table.indexOf(column.name)) > 0;
    });
    design.sources.resize(first);
    design.x.conservativeResize(Eigen::NoChange, first + std::ssize(columns));
    design.unlabelled.conservativeResize(Eigen::NoChange, design.x.cols());
    for (const Index j : columns) {
        const Column& column = table.columns[j];
        const Eigen::Map<const Vector> values(column.values.data(), table.rowCount());
        design.x.col(design.terms.width()) = values(design.rows);
        design.unlabelled.col(design.terms.width()) = values(design.unlabelledRows);
        design.terms.addNumeric(column.name, column.unit);
        design.sources.push_back(j);
        if (column.derivation) {
            design.terms.derived.push_back({.name = column.name, .derivation = column.derivation});
        }
    }
}

}  // namespace

struct PreparedData::Extension {
    Extension(Table extended, const AnalysisRequest& asked)
        : table(std::move(extended)), request{table,         asked.roles,     asked.settings, asked.depth,
                                              asked.preview, asked.continued, asked.model,    asked.reading} {
    }

    Table table;
    AnalysisRequest request;
};

const DerivedTerm* PreparedData::derivedTermAt(Index column) const {
    const auto found = std::ranges::find(derivedTerms, column, &DerivedTerm::column);
    return found == derivedTerms.end() ? nullptr : &*found;
}

bool PreparedData::isQuick() const {
    const Index columns = design.terms.present();
    return request.settings.flag("quick") &&
           (columns > mostColumnsOfANarrowTable || design.y.size() * columns > 500'000);
}

Design explainingDesign(const Rows& rows, const AnalysisRequest& request, Markers markers) {
    const Roles roles =
        withoutOutcomes(request.roles, marksOf(request.table, request.settings, request.roles.response));
    Design design = designOf(rows, roles, markers);
    std::ranges::copy_if(roles.ignored, std::back_inserter(design.outcomes),
                         [&](Index j) { return !request.roles.ignored.contains(j) && j != roles.response; });
    return design;
}

PreparedData prepareData(const AnalysisRequest& request, Markers markers, const RunContext& context,
                         const SharedColumns* shared) {
    const Settings& settings = request.settings;
    AnalysisRequest narrowed = request;
    for (Index j = 0; markers == Markers::SetAside && j < request.table.columnCount(); ++j) {
        if (summarisesPhase(request.table.columns[j]) && !request.roles.kept.contains(j) &&
            j != request.roles.response) {
            narrowed.roles.ignored.insert(j);
        }
    }
    Rows rows = chooseRows(request.table, narrowed.roles, settings, context.part(8, 0));
    Design design = explainingDesign(rows, narrowed, markers);
    Rules rules(request.table, design, settings);
    const bool known = shared != nullptr && shared->serves(design);
    const auto method = request.depth == Depth::Glance || known
                            ? std::nullopt
                            : std::optional(settings.choice<missing::GapMethod>("gaps"));
    ImputationChoice imputation =
        chooseImputation(design, rules.knowledge(), method, context.part(3, imputationShare(design)));
    if (known && imputation.fills) {
        // Its count of the gaps stays its own.
        static_cast<missing::GapChoice&>(imputation) =
            static_cast<const missing::GapChoice&>(shared->imputation);
        context.advance(imputationShare(design));
    }
    PastValues past = pastValuesOf(rows, design, settings, context.part(10, 0));
    return {request,          std::move(rows),       std::move(design),
            std::move(rules), std::move(imputation), std::move(past)};
}

PreparedData withDerivedTerms(PreparedData data, std::vector<NewTerm> added, const Indices& dropped,
                              const RunContext& context) {
    if (added.empty() && dropped.empty()) {
        return data;
    }
    const auto extension = std::make_shared<PreparedData::Extension>(
        data.extension ? std::move(data.extension->table) : Table(data.request.table), data.request);
    Table& table = extension->table;
    Indices inUse = without(data.design.sources, [&](Index j) { return data.derivedTermAt(j) == nullptr; });
    const Index ownColumns = std::ssize(data.design.sources) - std::ssize(inUse);
    std::erase_if(inUse, [&](Index j) { return std::ranges::count(dropped, j) > 0; });
    for (auto& [term, column] : added) {
        if (term.column < 0) {
            term.column = table.columnCount();
            table.append(std::move(column));
        }
        inUse.push_back(term.column);
        data.derivedTerms.push_back(term);
    }
    replaceLastColumns(data.design, ownColumns, table, inUse);
    Rows rows{table,
              data.rows.roles,
              data.rows.choices,
              std::move(data.rows.description),
              data.rows.setsAside,
              std::move(data.rows.wildCells),
              data.rows.emptiesCells};
    // An age is unknown until the first event. So few gaps are not worth a trial of the ways to fill them.
    if (missing::GapPlan& plan = data.imputation.plan;
        !data.imputation.fills &&
        data.request.settings.choice<missing::GapMethod>("gaps") != missing::GapMethod::Mean) {
        plan.method = data.design.hasGaps() ? missing::GapMethod::Gaussian : missing::GapMethod::Mean;
    }
    Rules rules(table, data.design, data.request.settings);
    PastValues past = pastValuesOf(rows, data.design, data.request.settings, context);
    return {extension->request,         std::move(rows), std::move(data.design),       std::move(rules),
            std::move(data.imputation), std::move(past), std::move(data.derivedTerms), extension};
}

OptionSpecs regressionOptionSpecs(const QString& modelKey) {
    return allAdvanced(rowOptionSpecs(OddRows::Kept) + cellOptionSpecs(OddRows::Kept) +
                       OptionSpecs{maxDelayOption(Looks::OnlyIfAsked)}) +
           searchOptionSpecsWhen(modelKey) +
           OptionSpecs{OptionSpec::flag(
                           "quick", Tr::tr("Be quick on a large table"),
                           Tr::tr("For a table of more than 60 columns or 500,000 cells, the sub-regressions "
                                  "are searched for once instead of in each cross-validation fold, and each "
                                  "fold trains on no more rows than it does in Analyse."))
                           .asAdvanced(),
                       gapMethodOption().asAdvanced(), methods::standardizeOption(), seedOption()};
}

}  // namespace covaria::study
