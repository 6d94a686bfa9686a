#include "core/methods/grouping/cluster_views.h"

#include "core/text/format.h"
#include "core/text/tr.h"

#include <QJsonArray>

namespace covaria::methods {

void describeClusters(std::vector<Indices> clusters, const Fit& fit, const QStringList& names,
                      MethodDetails& details) {
    const Vector sizes = fit.coefficients.cwiseAbs();
    std::ranges::stable_sort(clusters, std::greater(),
                             [&](const Indices& members) { return sizes(members).sum(); });
    using Format = ResultTable::Format;
    ResultTable table{
        Tr::tr("Selected clusters"),
        {{Tr::tr("Cluster"), Format::Count},
         {Tr::tr("Size"), Format::Count},
         {Tr::tr("Share"), Format::Percent,
          Tr::tr("This cluster's share of the sum of the absolute values of all fitted coefficients.")},
         {Tr::tr("Columns"), Format::Text}}};
    QJsonArray json;
    for (Indices& members : clusters) {
        std::ranges::stable_sort(members, std::greater(), [&](Index j) { return sizes[j]; });
        const QStringList columns = mapped<QList>(members, [&](Index j) { return names[j]; });
        json.append(QJsonArray::fromStringList(columns));
        table.rows.push_back({static_cast<double>(json.size()), static_cast<double>(members.size()),
                              sizes(members).sum() / sizes.sum(), formatList(columns, 12)});
    }
    details.json["clusters"] = json;
    if (!clusters.empty()) {
        details.finding = Tr::tr("The model selects %Ln {cluster|clusters} of columns that act together.",
                                 nullptr, json.size());
        details.document.addTable(std::move(table));
    }
}

}  // namespace covaria::methods
