#include "core/stats/grouping/clustering_lasso.h"

#include "core/data/column_lists.h"
#include "core/io/import.h"
#include "core/methods/catalogue.h"
#include "core/methods/common_options.h"
#include "core/methods/grouping/cluster_views.h"
#include "core/methods/tuning_views.h"
#include "core/stats/linear/lasso.h"
#include "core/text/format.h"
#include "core/text/tr.h"

namespace covaria::methods {
namespace {

/// The user's structure matrix, over some of the design's columns.
struct SuppliedStructure {
    Indices positions;  ///< Of each column in the matrix; -1 if it is not there.
    Matrix values;

    /// A column that the file lacks is linked to no other.
    Matrix among(const Origin& origin, Index count) const {
        Matrix structure = Matrix::Identity(count, count);
        for (Index j = 0; j < count; ++j) {
            for (Index i = 0; i < count && positions[origin[j]] >= 0; ++i) {
                if (positions[origin[i]] >= 0) {
                    structure(i, j) = values(positions[origin[i]], positions[origin[j]]);
                }
            }
        }
        return structure;
    }
};

/// A square table under the columns' names, with or without a first column that repeats them.
SuppliedStructure readStructureMatrix(const QString& path, const MethodSetup& setup,
                                      const RunContext& context) {
    const Table file = io::importFile(path, {}, context).table;
    const bool labelled = file.columns.front().kind == ColumnKind::Text;
    const Index size = file.columnCount() - (labelled ? 1 : 0);
    if (size != file.rowCount()) {
        throw dataError(Tr::tr("The structure matrix %1 must be square, but has %2 rows and %3 columns.")
                            .arg(file.name, formatCount(file.rowCount()), formatCount(size)));
    }
    SuppliedStructure structure{Indices(setup.design.terms.width(), -1), Matrix(size, size)};
    const QStringList names = setup.design.terms.names();
    for (Index k = 0; k < size; ++k) {
        const Column& column = file.columns[k + (labelled ? 1 : 0)];
        if (column.kind == ColumnKind::Text || column.kind == ColumnKind::DateTime ||
            column.missingCount() > 0) {
            throw dataError(Tr::tr("In the structure matrix %1, column %2 must hold a number in every row.")
                                .arg(file.name, quoted(column.name)));
        }
        if (labelled && file.columns.front().text(k) != column.name) {
            throw dataError(Tr::tr("The structure matrix %1 must list its rows in the order of its columns, "
                                   "but has %2 where %3 belongs.")
                                .arg(file.name, quoted(file.columns.front().text(k)), quoted(column.name)));
        }
        structure.values.col(k) = Eigen::Map<const Vector>(column.values.data(), size);
        const Index j = names.indexOf(names.contains(column.name)
                                          ? column.name
                                          : setup.table.columns[setup.table.indexOf(column.name)].name);
        if (j >= 0) {
            structure.positions[j] = k;
        }
    }
    Index row = 0;
    Index column = 0;
    if ((structure.values - structure.values.transpose()).maxCoeff(&row, &column) >
        1e-6 * structure.values.cwiseAbs().maxCoeff()) {
        const auto name = [&](Index k) { return quoted(file.columns[k + (labelled ? 1 : 0)].name); };
        throw dataError(Tr::tr("The structure matrix %1 must be symmetric, but differs between %2 and %3.")
                            .arg(file.name, name(row), name(column)));
    }
    return structure;
}

/// The cluster of each column; -1 for none.
Indices clustersOfColumns(const MethodSetup& setup) {
    const QStringList lines = setup.settings.list("cluster");
    Indices clusters(setup.design.terms.width(), -1);
    for (Index line = 0; line < lines.size(); ++line) {
        const std::set<Index> columns = columnsNamed(setup.table, {lines[line]});
        for (Index j = 0; j < std::ssize(clusters); ++j) {
            if (columns.contains(setup.design.sources[j]) && std::exchange(clusters[j], line) >= 0) {
                throw usageError(Tr::tr("%1 is in two clusters. Keep it in one.")
                                     .arg(quoted(setup.design.terms.column(j).name)));
            }
        }
    }
    return clusters;
}

void describeClusteringLasso(grouping::ClusteredFit result, const MethodInput& input, MethodDetails& details,
                             const RunContext& context) {
    describeClusters(result.clusters, result.fit, input.names, details);
    if (result.path.cols() > 1 && result.value > 0) {
        const Axis axis{penaltyName().label, true};
        const TunedFit lasso = linear::fitLasso(input.x, input.y, input.tuning, context.part(1, 0));
        details.document.addPlots(pathPlot(Tr::tr("Paths of Clustering Lasso"), axis, result, input.names),
                                  pathPlot(Tr::tr("Paths of the lasso"), axis, lasso, input.names));
        result.path.resize(0, 0);
    }
    describeTuning(result, input, &details, penaltyName(),
                   {{"least_correlation", "m"}, {"least_share", "q"}});
}

Fitter prepareClusteringLasso(const MethodSetup& setup) {
    const Settings& settings = setup.settings;
    if (settings.has("matrix") && settings.has("cluster")) {
        throw usageError(Tr::tr("Give either a structure matrix or clusters, not both."));
    }
    const auto supplied = settings.has("matrix")
                              ? std::make_shared<const SuppliedStructure>(
                                    readStructureMatrix(settings.text("matrix"), setup, RunContext()))
                              : nullptr;
    return [supplied, clusters = clustersOfColumns(setup)](const MethodInput& input, MethodDetails* details,
                                                           const RunContext& context) {
        grouping::ClusteringOptions options{
            input.settings.number("significance"), input.settings.optionalNumber("least-correlation"),
            input.settings.optionalNumber("least-share"),
            supplied ? supplied->among(input.origin, input.x.cols()) : Matrix(),
            std::vector<Indices>(input.settings.list("cluster").size())};
        for (Index j = 0; j < input.x.cols(); ++j) {
            if (const Index cluster = clusters[input.origin[j]]; cluster >= 0) {
                options.groups[cluster].push_back(j);
            }
        }
        const grouping::ClusteredFit result =
            grouping::fitClusteringLasso(input.x, input.y, options, tuningBy(input, "lambda"), context);
        if (details) {
            describeClusteringLasso(result, input, *details, context);
        }
        return result.fit;
    };
}

}  // namespace

Method clusteringLassoMethod() {
    const OptionSpecs own{
        OptionSpec::texts("cluster", Tr::tr("Known clusters"),
                          Tr::tr("Columns that belong together, written “A, B, C”. If you give none, the "
                                 "clusters are found from the correlations.")),
        OptionSpec::file("matrix", Tr::tr("Structure matrix"),
                         Tr::tr("Your own symmetric matrix R, as a square table under the columns' names."))
            .asAdvanced(),
        OptionSpec::number("significance", Tr::tr("Significance α"),
                           Tr::tr("A correlation counts only if its test has a p-value below this."), 0.05,
                           1e-12, 1)
            .asAdvanced(),
        tunedNumber("least-correlation", Tr::tr("Least correlation m"),
                    Tr::tr("A correlation counts only if its size exceeds this."), 0, 1),
        tunedNumber("least-share", Tr::tr("Least eigenvalue q"),
                    Tr::tr("An eigenvalue of R is kept only if it is at least this share of the sum of the "
                           "eigenvalues."),
                    0, 1)};
    return {.key = "clustering-lasso",
            .label = Tr::tr("Clustering Lasso"),
            .options = own + selectionOptions(),
            .prepare = prepareClusteringLasso,
            .mostColumns = 1000,
            .manual = "methods.md#clustering-lasso"};
}

}  // namespace covaria::methods
