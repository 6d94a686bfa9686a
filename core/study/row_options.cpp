#include "core/study/row_options.h"

#include "core/text/tr.h"

namespace covaria::study {

OptionSpecs rowOptionSpecs(OddRows usually) {
    return {
        OptionSpec::column("time", Tr::tr("Time column"),
                           Tr::tr("Its stamps give the order of the rows. If automatic, a column of dates "
                                  "does, or else the order of the file."))
            .asShared(),
        OptionSpec::column("group", Tr::tr("Lot column"),
                           Tr::tr("Rows that share its value, such as a batch, count as one lot and stay in "
                                  "one fold. If automatic, lots are recognised by names and values."))
            .asShared(),
        OptionSpec::flag(
            "independent-rows", Tr::tr("Independent rows"),
            Tr::tr("Takes the rows for separate trials, with no order, autocorrelation or lots."))
            .asShared(),
        OptionSpec::flag("all-rows", Tr::tr("Keep all rows"),
                         Tr::tr("Sets aside no stop, no gross error and no repeat of a held response."),
                         usually == OddRows::Kept)
            .asShared()};
}

OptionSpecs cellOptionSpecs(OddRows usually) {
    return {OptionSpec::flag("all-cells", Tr::tr("Keep all cells"),
                             Tr::tr("Takes every number as it is. Otherwise one that lies far from the rest "
                                    "of its column, and that no other column bears out, counts as a gap."),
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
