#include "core/study/row_options.h"

#include "core/text/tr.h"

namespace covaria::study {

OptionSpecs rowOptionSpecs(OddRows usually) {
    return {
        OptionSpec::column("time", Tr::tr("Time column"),
                           Tr::tr("The column whose time stamps give the order of the rows. If automatic, a "
                                  "column of dates is used, or else the order of the file."))
            .asShared(),
        OptionSpec::column("group", Tr::tr("Lot column"),
                           Tr::tr("Rows with the same value in this column, such as a batch number, form one "
                                  "lot and stay in the same cross-validation fold. If automatic, lots are "
                                  "recognised from the columns' names and values."))
            .asShared(),
        OptionSpec::flag(
            "independent-rows", Tr::tr("Independent rows"),
            Tr::tr(
                "Treats the rows as independent observations, with no time order, autocorrelation or lots."))
            .asShared(),
        OptionSpec::flag(
            "all-rows", Tr::tr("Keep all rows"),
            Tr::tr("Keeps the rows that would otherwise be set aside: plant stops, gross errors in the "
                   "response, and rows that only repeat the last result of the response."),
            usually == OddRows::Kept)
            .asShared()};
}

OptionSpecs cellOptionSpecs(OddRows usually) {
    return {OptionSpec::flag(
                "all-cells", Tr::tr("Keep all cells"),
                Tr::tr("Uses every number as it is. Otherwise an outlier that lies far from the rest of its "
                       "column, and that no other column confirms, is treated as a missing value."),
                usually == OddRows::Kept)
                .asShared()};
}

rows::RowChoices rowChoicesOf(const Table& table, const Settings& settings) {
    const auto column = [&](const char* key) {
        return settings.has(key) ? std::optional(table.indexOf(settings.text(key))) : std::nullopt;
    };
    return {column("time"), column("group"), settings.flag("independent-rows")};
}

}  // namespace covaria::study
