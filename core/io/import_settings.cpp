#include "core/io/import_settings.h"

#include "core/text/format.h"
#include "core/text/tr.h"

#include <QRegularExpression>

#include <array>
#include <cmath>

namespace covaria::io {

namespace {

constexpr std::array<std::pair<const char*, char>, 6> namedSeparators{
    {{"comma", ','}, {"semicolon", ';'}, {"tab", '\t'}, {"bar", '|'}, {"spaces", ' '}, {"none", '\0'}}};
constexpr std::array<std::pair<const char*, double>, 5> timeUnits{
    {{"d", 86400}, {"h", 3600}, {"min", 60}, {"s", 1}, {"ms", 0.001}}};

UsageError miswritten(const Settings& settings, const QString& key, const QString& text) {
    const OptionSpec& spec = settings.spec(key);
    return usageError(Tr::tr("%1 (--%2) cannot be %3. %4").arg(spec.label, key, quoted(text), spec.help));
}

std::vector<OptionSpec::Choice> asWritten(const QStringList& keys) {
    return mapped(keys, [](const QString& key) { return OptionSpec::Choice{key, key}; });
}

char separatorOf(const Settings& settings) {
    const QString text = settings.text("separator");
    for (const auto& [name, separator] : namedSeparators) {
        if (text.compare(name, Qt::CaseInsensitive) == 0) {
            return separator;
        }
    }
    if (text == "\\t") {
        return '\t';
    }
    if (text.size() != 1 || text[0].unicode() > 126 || text[0].isLetterOrNumber() ||
        QStringView(u"\"\r\n").contains(text[0])) {
        throw miswritten(settings, "separator", text);
    }
    return text[0].toLatin1();
}

CellRange rangeOf(const Settings& settings) {
    static const QRegularExpression pattern(R"(^([A-Z]{0,4})(\d{0,9})(?::([A-Z]{0,4})(\d{0,9}))?$)");
    const QRegularExpressionMatch match =
        pattern.match(settings.text("range").toUpper().remove(u'$').remove(u' '));
    const auto column = [&](int part, Index fallback) {
        Index number = 0;
        for (const QChar letter : match.captured(part)) {
            number = 26 * number + letter.unicode() - 'A' + 1;
        }
        return number > 0 ? number - 1 : fallback;
    };
    const auto row = [&](int part, Index fallback) {
        return match.captured(part).isEmpty() ? fallback : match.captured(part).toInt();
    };
    const CellRange range{row(2, 1), row(4, CellRange::open), column(1, 0), column(3, CellRange::open)};
    if (!match.hasMatch() || range.firstRow > range.lastRow || range.firstColumn > range.lastColumn) {
        throw miswritten(settings, "range", settings.text("range"));
    }
    return range;
}

double intervalOf(const Settings& settings) {
    static const QRegularExpression pattern(R"(^\s*([\d.]+)\s*([a-z]*)\s*$)");
    const QRegularExpressionMatch match =
        pattern.match(settings.text("interval").toLower().replace(u',', u'.'));
    for (const auto& [name, length] : timeUnits) {
        const double seconds = match.captured(1).toDouble() * length;
        if ((match.captured(2).isEmpty() ? "s" : match.captured(2)) == name && seconds >= 0.001 &&
            seconds < 1e10) {
            return seconds;
        }
    }
    throw miswritten(settings, "interval", settings.text("interval"));
}

QMap<QString, ColumnKind> typesOf(const Settings& settings) {
    QMap<QString, ColumnKind> types;
    for (const QString& entry : settings.list("type")) {
        const QString name = entry.section(u'=', 0, -2);
        const auto* const kind =
            std::ranges::find(columnKinds, entry.section(u'=', -1).trimmed().toLower(), kindKey);
        if (kind == columnKinds.end() || !entry.contains(u'=')) {
            throw miswritten(settings, "type", entry);
        }
        types[name] = *kind;
    }
    return types;
}

OptionSpecs pivotOptionSpecs() {
    OptionSpecs specs{
        OptionSpec::column("pivot-tag", Tr::tr("Tags"), Tr::tr("The column that names each reading's tag.")),
        OptionSpec::column("pivot-time", Tr::tr("Times"),
                           Tr::tr("The column of dates and times, of seconds, or of the samples' names.")),
        OptionSpec::column("pivot-value", Tr::tr("Values"), Tr::tr("The column of readings.")),
        OptionSpec::text("interval", Tr::tr("Interval"),
                         Tr::tr("The time that a row covers: a number, then ms, s, min, h or d."),
                         asWritten({"1s", "10s", "1min", "10min", "1h", "8h", "1d"})),
        OptionSpec::choice("pivot-summary", Tr::tr("In an interval"),
                           Tr::tr("How to combine several readings of a tag in one interval."),
                           {{"mean", Tr::tr("Take the mean")}, {"last", Tr::tr("Take the last")}}),
        OptionSpec::flag("hold", Tr::tr("Hold values until the next reading"),
                         Tr::tr("For historians that only record changes: fills intervals without a reading "
                                "with the last one."))};
    for (OptionSpec& option : specs) {
        option = option.when("pivot", {"true"});
    }
    return OptionSpecs{
               OptionSpec::flag("pivot", Tr::tr("Pivot to one column per tag"),
                                Tr::tr("Turns rows of tag, time and value into one column for each tag."))} +
           specs;
}

}  // namespace

OptionSpecs importOptionSpecs() {
    const OptionSpec::Choice automatic{"auto", Tr::tr("automatic")};
    const auto row = [](const QString& key, const QString& label, const QString& help, double least) {
        return OptionSpec::integer(key, label, help, {}, least, 999'999'999);
    };
    return OptionSpecs{
               OptionSpec::text("sheet", Tr::tr("Sheet"),
                                Tr::tr("The sheet of a workbook, or the file in a zip archive. By default, "
                                       "it is the one that holds the data.")),
               OptionSpec::flag(
                   "all-sheets", Tr::tr("Stack all sheets"),
                   Tr::tr("Reads each visible sheet that has the same columns, one under the other.")),
               OptionSpec::integer(
                   "table", Tr::tr("Table"),
                   Tr::tr("Which table to read, if the sheet holds several. Default: the largest."), {}, 1,
                   1e6),
               OptionSpec::flag("transpose", Tr::tr("Variables are in rows"),
                                Tr::tr("Swaps rows and columns.")),
               OptionSpec::text(
                   "encoding", Tr::tr("Encoding"),
                   Tr::tr("The character encoding of the file, such as UTF-8."),
                   asWritten({"UTF-8", "UTF-16LE", "UTF-16BE", "windows-1252", "windows-1250", "windows-1251",
                              "IBM850", "macintosh", "Shift_JIS", "GB18030", "Big5", "EUC-KR"})),
               OptionSpec::text(
                   "separator", Tr::tr("Separator"),
                   Tr::tr("The character that separates the cells. Give its name, or the character itself."),
                   {{"comma", Tr::tr("comma")},
                    {"semicolon", Tr::tr("semicolon")},
                    {"tab", Tr::tr("tab")},
                    {"bar", Tr::tr("vertical bar")},
                    {"spaces", Tr::tr("spaces")},
                    {"none", Tr::tr("none")}}),
               OptionSpec::choice("decimal", Tr::tr("Decimal mark"),
                                  Tr::tr("The decimal mark of numbers written as text. The other mark then "
                                         "separates thousands."),
                                  {automatic, {"point", Tr::tr("point")}, {"comma", Tr::tr("comma")}}),
               OptionSpec::choice("date-order", Tr::tr("Dates"),
                                  Tr::tr("Whether 01/02/2024 is in February or in January."),
                                  {automatic,
                                   {"day-first", Tr::tr("day first")},
                                   {"month-first", Tr::tr("month first")},
                                   {"year-first", Tr::tr("year first")}}),
               OptionSpec::text(
                   "range", Tr::tr("Range"),
                   Tr::tr("The cells to read, header included, written like A3:F200, A3:F or 3:200.")),
               row("header-row", Tr::tr("Names in row"),
                   Tr::tr("The row of the file that holds the column names; 0 for none."), 0),
               row("units-row", Tr::tr("Units in row"),
                   Tr::tr("The row of the file that holds the units; 0 for none."), 0),
               row("data-row", Tr::tr("Data from row"), Tr::tr("The first row of the file that holds data."),
                   1),
               OptionSpec::texts(
                   "missing", Tr::tr("Missing codes"),
                   Tr::tr("Numbers or words that mark a missing value, with commas between them."))
                   .asFreeText(),
               OptionSpec::flag("sentinels-missing", Tr::tr("Treat suspected codes as missing"),
                                Tr::tr("Values such as -9999 are treated as missing in the columns where "
                                       "they lie far from the other values.")),
               OptionSpec::flag("keep-totals", Tr::tr("Keep totals and footers"),
                                Tr::tr("Keeps the rows that look like totals, limits, footers or comments.")),
               OptionSpec::flag(
                   "keep-titles", Tr::tr("Keep titles as a column"),
                   Tr::tr(
                       "If blocks of rows each have a title, adds a column that gives each row its title.")),
               OptionSpec::choice("below-limit", Tr::tr("Below a limit"),
                                  Tr::tr("The value to use for a result below a detection limit, such as "
                                         "<0.010. A result such as >100 is replaced by its limit, unless you "
                                         "choose a gap, which makes it missing too."),
                                  {{"half", Tr::tr("half the limit")},
                                   {"limit", Tr::tr("the limit")},
                                   {"zero", Tr::tr("zero")},
                                   {"gap", Tr::tr("a gap")}}),
               OptionSpec::texts("fill-down", Tr::tr("Fill down"),
                                 Tr::tr("A column whose empty cells take the value above them.")),
               OptionSpec::flag("keep-bad", Tr::tr("Keep readings of bad quality"),
                                Tr::tr("Keeps the readings that a quality column marks as bad.")),
               OptionSpec::flag(
                   "align", Tr::tr("Align tags by time"),
                   Tr::tr("If each tag has its own time column, aligns all tags on one common time column."),
                   true),
               OptionSpec::texts(
                   "type", Tr::tr("Column types"),
                   Tr::tr("Sets a column's type, as COLUMN=numeric, text, datetime or boolean.")),
               OptionSpec::texts("rename", Tr::tr("Renamed columns"),
                                 Tr::tr("Gives a column another name, as OLD=NEW."))
                   .asFreeText()} +
           pivotOptionSpecs();
}

QVariantMap settingsForSecondFile(QVariantMap settings) {
    for (const char* key :
         {"sheet", "table", "range", "header-row", "units-row", "data-row", "separator", "encoding"}) {
        settings.remove(key);
    }
    return settings;
}

ImportOptions optionsForSecondFile(const QVariantMap& settings) {
    ImportOptions options = importOptionsOf(Settings(importOptionSpecs(), settingsForSecondFile(settings)));
    options.typesMustExist = false;
    return options;
}

ImportOptions importOptionsOf(const Settings& settings) {
    ImportOptions options{.sheet = settings.text("sheet"),
                          .encoding = settings.text("encoding"),
                          .headerRow = settings.optionalInteger("header-row"),
                          .unitsRow = settings.optionalInteger("units-row"),
                          .dataRow = settings.optionalInteger("data-row"),
                          .keepTotals = settings.flag("keep-totals"),
                          .types = typesOf(settings),
                          .renames = settings.list("rename"),
                          .keepTitles = settings.flag("keep-titles"),
                          .missingCodes = settings.list("missing").join(u',').split(u',', Qt::SkipEmptyParts),
                          .sentinelsMissing = settings.flag("sentinels-missing"),
                          .table = settings.optionalInteger("table"),
                          .allSheets = settings.flag("all-sheets"),
                          .transpose = settings.flag("transpose"),
                          .filledDown = settings.list("fill-down"),
                          .belowLimit = settings.choice<BelowLimit>("below-limit"),
                          .keepBad = settings.flag("keep-bad"),
                          .align = settings.flag("align")};
    if (settings.has("separator")) {
        options.separator = separatorOf(settings);
    }
    if (settings.text("decimal") != "auto") {
        options.decimalMark = settings.text("decimal") == "point" ? DecimalMark::Point : DecimalMark::Comma;
    }
    if (settings.text("date-order") != "auto") {
        options.dateOrder =
            static_cast<DateOrder>(settings.position("date-order", settings.text("date-order")) - 1);
    }
    if (settings.has("range")) {
        options.range = rangeOf(settings);
    }
    // Any of the pivot's settings asks for it.
    if (std::ranges::any_of(pivotOptionSpecs(), [&](const OptionSpec& option) {
            return settings.value(option.key) != option.initial;
        })) {
        options.pivot = {settings.text("pivot-tag"),
                         settings.text("pivot-time"),
                         settings.text("pivot-value"),
                         settings.has("interval") ? intervalOf(settings) : 0,
                         settings.choice<PivotOptions::Summary>("pivot-summary"),
                         settings.flag("hold")};
    }
    return options;
}

QString separatorKey(char separator) {
    const auto* const named =
        std::ranges::find(namedSeparators, separator, &std::pair<const char*, char>::second);
    return named == namedSeparators.end() ? QString(QLatin1Char(separator)) : QString(named->first);
}

QString columnLetters(Index column) {
    QString letters;
    for (Index left = column + 1; left > 0; left = (left - 1) / 26) {
        letters.prepend(QChar(static_cast<char16_t>('A' + (left - 1) % 26)));
    }
    return letters;
}

QString rangeText(const CellRange& range) {
    return columnLetters(range.firstColumn) + QString::number(range.firstRow) + u':' +
           columnLetters(range.lastColumn) + QString::number(range.lastRow);
}

QString intervalText(double seconds) {
    const auto* const unit =
        std::ranges::find_if(timeUnits.begin(), timeUnits.end() - 1,
                             [&](const auto& each) { return std::fmod(seconds, each.second) == 0; });
    return QString::number(seconds / unit->second, 'g', 12) + unit->first;
}

}  // namespace covaria::io
