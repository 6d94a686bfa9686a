#pragma once

#include "core/base/run_context.h"
#include "core/data/table.h"
#include "core/document/document.h"

#include <QPicture>
#include <QSize>

namespace covaria {

/// Results on their way into a file. Plots are drawn first, on the interface thread; any thread can then
/// write.
class Report {
public:
    static constexpr int pageWidth = 680;  ///< In pixels, at 96 to the inch.

    struct Picture {
        QString title;
        QPicture drawing;
        QSize size;
    };

    using Pictures = std::vector<Picture>;
    using Part = std::variant<Heading, Paragraph, ResultTable, Pictures>;

    struct Section {
        QString title;
        QStringList findings;
        std::vector<Part> parts;
    };

    Report(const Table& table, std::optional<Index> response);

    void add(const Document& document);

    /// Draws one row of plots, so that the window stays alive in between. Returns false when none is left.
    bool drawNext();

    /// In the format that the extension names. A DataError leaves any earlier file as it was.
    void write(const QString& path, const RunContext& context) const;

    /// Throws a UsageError unless the extension names a format.
    static void checkFormat(const QString& path);

    const QString& title() const { return title_; }
    const QString& origin() const { return origin_; }
    const std::vector<Section>& sections() const { return sections_; }

private:
    struct Undrawn {
        Index section;
        Index part;
        PlotRow row;
    };

    void addTable(ResultTable table);
    void addGallery(const PlotGallery& gallery);
    void addRemainder(const QString& text);
    void addPlots(const PlotRow& row);

    QString title_;
    QString origin_;
    std::vector<Section> sections_;
    std::vector<Undrawn> undrawn_;
};

}  // namespace covaria
