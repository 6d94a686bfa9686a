#pragma once

#include "app/report/contents.h"

#include <QPicture>
#include <QSize>

#include <span>

namespace covaria::report {

/// Results on their way into a file. Plots are drawn first, on the interface thread; any thread can then
/// write.
class Report {
public:
    static constexpr int pageWidth = 680;      ///< In pixels, at 96 to the inch.
    static constexpr Index printedRows = 400;  ///< Of a table, in the formats that have pages.

    struct Picture {
        QString title;
        QPicture drawing;
        QSize size;
    };

    using Pictures = std::vector<Picture>;
    using Part = std::variant<Heading, Paragraph, ResultTable, Pictures>;

    struct Section {
        QString name;
        QString title;
        QStringList findings;
        std::vector<Part> parts;
        std::vector<ResultTable> tables;  ///< Whole, where the parts may keep to their first rows.
        QString command;
        bool summarised = false;
        bool isBrief = false;  ///< The summary for a manager.
        bool outOfDate = false;
        Index openingParts = 0;  ///< The questions and answers, which the summary has too.
        Index appendix = 0;      ///< Its number, if it follows a summary.

        QString heading() const;
        /// Whether this part is the lone paragraph between a heading and its table or plots.
        bool isLeadIn(Index part) const;
    };

    explicit Report(const ReportContents& contents);

    /// Of every section, whether the layout includes it or not, in the layout's order.
    QStringList sectionNames(const project::ReportLayout& layout) const;

    /// Of the sections whose data or settings have changed since they were computed.
    QStringList outOfDateNames() const;

    /// The summary alone or, if the layout has appendices or there is no summary, the sections that it
    /// includes, in its order, and then how to repeat them. Draw first.
    Report arranged(const project::ReportLayout& layout) const;

    /// Draws one row of plots, so that the window stays alive in between. Returns false when none is left.
    bool drawNext();

    /// Whether that format holds tables rather than pages, so that a summary alone would be of no use.
    static bool isWorkbook(const QString& path);

    /// In the format that the extension names. A DataError leaves any earlier file as it was.
    void write(const QString& path, const RunContext& context) const;

    /// Throws a UsageError unless the extension names a format.
    static void checkFormat(const QString& path);
    /// The formats, as a file dialog takes them.
    static QStringList filters();

    const QString& title() const { return title_; }
    const project::ReportLayout& layout() const { return layout_; }
    const std::vector<Section>& sections() const { return sections_; }
    /// The page for a manager, if it comes first; otherwise null.
    const Section* opening() const {
        return !sections_.empty() && sections_.front().isBrief ? &sections_.front() : nullptr;
    }
    /// The sections but that one.
    std::span<const Section> body() const {
        return std::span(sections_).subspan(opening() != nullptr ? 1 : 0);
    }
    /// The heading of the list of their findings.
    QString overviewTitle() const;

private:
    struct Undrawn {
        Index section;
        Index part;
        PlotRow row;
    };

    void add(const ReportContents::Entry& entry);
    Section closingSection(const QStringList& leftOut) const;
    void addTable(ResultTable table);
    void addGallery(const PlotGallery& gallery);
    void addRemainder(const QString& text);
    void addPlots(const PlotRow& row);

    QString title_;
    ResultTable provenance_;
    bool edited_;
    QString source_;
    project::ReportLayout layout_;
    std::vector<Section> sections_;
    std::vector<Undrawn> undrawn_;
};

}  // namespace covaria::report
