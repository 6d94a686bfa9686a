#pragma once

#include "core/document/document.h"
#include "widgets/name_links.h"

#include <QScrollArea>
#include <QTimer>

class QVBoxLayout;

namespace covaria::widgets {

/// Shows a Document as a scrolling page.
class DocumentView : public QScrollArea {
    Q_OBJECT

public:
    explicit DocumentView(QWidget* parent = nullptr);

    /// Blocks that keep their kind are updated in place, so that a live result does not flicker.
    void setDocument(const Document& document);
    /// A long document appears over several turns of the event loop, from the top.
    bool complete() const { return shown_ >= std::ssize(blocks_); }

    /// Its headings, and how far down the page each that is shown yet stands.
    const QStringList& headings() const { return headings_; }
    std::vector<int> headingPlaces() const;

    NameLinks& links() { return links_; }

    /// Makes it a strip that is as tall as its content, up to `tallest`.
    void fitToContent(int tallest);

signals:
    void headingsChanged();
    void failed(const QString& message);
    void rowExcluded(std::int32_t row);
    void offerTaken(const covaria::Offer& offer);

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    void showMore();
    void insert(QWidget* widget, Index place);
    void relaySignals(const QWidget& widget) const;

    QVBoxLayout* layout_;
    QWidget* opening_ = nullptr;     ///< The questions that the document opens with, if any.
    std::vector<QWidget*> widgets_;  ///< One for each of its other blocks.
    std::vector<Block> blocks_;      ///< Until all are shown.
    Index shown_ = 0;
    QStringList headings_;
    Indices headingBlocks_;
    QTimer pause_;
    NameLinks links_;
    int tallest_ = 0;
};

}  // namespace covaria::widgets
