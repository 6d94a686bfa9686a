#pragma once

#include <QTabBar>

namespace covaria::widgets {

class DocumentView;

/// Lists the sections of a long page, marks the one in sight, and scrolls to the one that is chosen.
class SectionBar : public QTabBar {
    Q_OBJECT

public:
    explicit SectionBar(DocumentView& view);

    QSize minimumSizeHint() const override { return {0, sizeHint().height()}; }

private:
    void listSections();
    void scrollTo(int tab);
    void markSectionAt(int top);

    DocumentView& view_;
    bool following_ = false;  ///< Either of the two is being brought into line with the other.
};

}  // namespace covaria::widgets
