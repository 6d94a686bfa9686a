#include "core/base/random.h"
#include "tests/support/fixtures.h"
#include "tests/support/test.h"
#include "tests/support/xls_writer.h"

#include <QLocale>
#include <QStringEncoder>
#include <QTimeZone>

namespace covaria::test {

class RoundTripTest : public QObject {
    Q_OBJECT

    static constexpr int tables = 40;

    static QVariant randomCell(int kind, Index row, Random& random) {
        static const QStringList words{"hot mill", "a;b",  "x,y",        "say \"hi\"",
                                       "größe",    "<b>&", "two\nlines", "tab|bar"};
        switch (kind) {
        case 0:
            return std::round(random.normal() * std::pow(10, random.below(7))) / 100 + 0.005;
        case 1:
            return static_cast<double>(random.below(5000) - 100);
        case 2:
            return QDateTime::fromSecsSinceEpoch(1'700'000'000 + 90'061 * row, QTimeZone::utc());
        case 3:
            return random.uniform() < 0.5;
        default:
            return words[random.below(words.size())];
        }
    }

    /// A header, then numbers, dates, booleans and words with gaps. The first column has none.
    static Grid randomGrid(Random& random, int kinds = 5) {
        Grid grid(13 + random.below(60));
        for (Index j = 0, columns = 2 + random.below(7); j < columns; ++j) {
            const int kind = j == 0 ? 0 : static_cast<int>(random.below(kinds));
            grid[0] << QStringLiteral("Débit n°%1").arg(j);
            for (Index row = 1; row < grid.size(); ++row) {
                const QVariant cell = randomCell(kind, row, random);
                const QVariant rounded =
                    kind == 0 ? QVariant(QString::number(cell.toDouble(), 'f', 4).toDouble()) : cell;
                grid[row] << (j > 0 && random.uniform() < 0.1 ? QVariant() : rounded);
            }
        }
        return grid;
    }

    static QString plain(const QVariant& cell) {
        if (cell.typeId() == QMetaType::Double) {
            return QString::number(cell.toDouble(), 'f', QLocale::FloatingPointShortest);
        }
        return cell.typeId() == QMetaType::QDateTime ? cell.toDateTime().toString("yyyy-MM-dd HH:mm:ss")
                                                     : cell.toString();
    }

    static QString joined(const Grid& grid, const QString& separator, const QString& lineEnd,
                          const std::function<QString(const QVariant&)>& spell) {
        QStringList lines;
        for (const QVariantList& row : grid) {
            QStringList cells;
            std::ranges::transform(row, std::back_inserter(cells), spell);
            lines << cells.join(separator);
        }
        return lines.join(lineEnd);
    }

    static QString expected(const Grid& grid) { return joined(grid, "|", "\n", plain); }

private slots:
    void workbooks_data() {
        QTest::addColumn<int>("format");
        int format = 0;
        for (const char* name : {"xlsx", "xls 8", "xls 5", "ods", "xml", "html"}) {
            QTest::newRow(name) << format++;
        }
    }

    void workbooks() {
        QFETCH(int, format);
        const std::vector<std::function<QByteArray(const Grid&)>> writers{
            asXlsx,
            [](const Grid& g) { return asXls(g, 8); },
            [](const Grid& g) { return asXls(g, 5); },
            asOds,
            asXmlSpreadsheet,
            asHtml};
        Random random(format);
        for (int k = 0; k < tables; ++k) {
            const Grid grid = randomGrid(random);
            const Grid dressed = k % 2 == 0 ? grid : Grid{{QString("Shift report")}, {}} + grid;
            const QString cells = expected(grid);
            QCOMPARE(cellsOf(tableOf(writers[format](dressed))),
                     format == 5 ? QString(cells).replace("two\nlines", "two lines") : cells);
        }
    }

    void delimitedText() {
        Random random(7);
        for (int k = 0; k < 10 * tables; ++k) {
            const Grid grid = randomGrid(random);
            const QString separator = QStringList{",", ";", "\t", "|"}[random.below(4)];
            const QLocale locale(
                QStringList{"C", "en_US", "de_DE", "fr_FR", "de_CH", "sv_SE"}[random.below(6)]);
            const QString dateForm =
                QStringList{"yyyy-MM-ddTHH:mm:ss", "dd.MM.yyyy HH:mm:ss", "M/d/yyyy h:mm:ss AP",
                            "dd-MMM-yy HH:mm:ss"}[random.below(4)];
            const bool quotesAll = random.uniform() < 0.3;
            const auto spell = [&](const QVariant& cell) {
                QString text = cell.typeId() == QMetaType::Double
                                   ? locale.toString(cell.toDouble(), 'f',
                                                     cell.toDouble() == std::floor(cell.toDouble()) ? 0 : 4)
                                   : cell.toString();
                text = cell.typeId() == QMetaType::QDateTime
                           ? QLocale::c().toString(cell.toDateTime(), dateForm)
                           : text;
                const bool quoted =
                    quotesAll || text.contains(separator) || text.contains(u'"') || text.contains(u'\n');
                return quoted ? u'"' + text.replace(u'"', "\"\"") + u'"' : text;
            };
            const QString lineEnd = QStringList{"\n", "\r\n", "\r"}[random.below(3)];
            const QString text = (k % 3 == 0 ? "Shift report" + lineEnd + lineEnd : "") +
                                 joined(grid, separator, lineEnd, spell);
            const bool fitsLatin1 = QString::fromLatin1(text.toLatin1()) == text;
            QStringEncoder encoder(
                std::array{QStringConverter::Utf8, QStringConverter::Utf16LE, QStringConverter::Utf16BE,
                           QStringConverter::Latin1}[random.below(fitsLatin1 ? 4 : 3)],
                k % 2 == 0 ? QStringConverter::Flag::WriteBom : QStringConverter::Flag::Default);
            QCOMPARE(cellsOf(tableOf(encoder.encode(text))), expected(grid));
        }
    }

    void alignedText() {
        Random random(8);
        for (int k = 0; k < 2 * tables; ++k) {
            const Grid grid = randomGrid(random, 3);
            const auto spell = [&](const QVariant& cell) {
                return k % 2 == 0 ? plain(cell).rightJustified(22) : plain(cell).leftJustified(22);
            };
            QCOMPARE(cellsOf(tableOf(joined(grid, "", "\r\n", spell).toUtf8())), expected(grid));
        }
    }
};

COVARIA_TEST(RoundTripTest)

}  // namespace covaria::test

#include "round_trip_test.moc"
