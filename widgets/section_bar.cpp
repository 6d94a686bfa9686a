#include "widgets/section_bar.h"

#include "core/text/format.h"
#include "core/text/tr.h"
#include "widgets/document_view.h"
#include "widgets/style/labels.h"
#include "widgets/style/theme.h"

#include <QScopedValueRollback>
#include <QScrollBar>

namespace covaria::widgets {

SectionBar::SectionBar(DocumentView& view) : view_(view) {
    setObjectName("sections");
    setAccessibleName(Tr::tr("Sections"));
    setDocumentMode(true);
    setExpanding(false);
    setDrawBase(false);
    hide();
    connect(&view, &DocumentView::headingsChanged, this, &SectionBar::listSections);
    connect(view.verticalScrollBar(), &QScrollBar::valueChanged, this, &SectionBar::markSectionAt);
    connect(this, &QTabBar::currentChanged, this, &SectionBar::scrollTo);
    connect(this, &QTabBar::tabBarClicked, this, &SectionBar::scrollTo);
}

void SectionBar::listSections() {
    {
        const QScopedValueRollback quietly(following_, true);
        while (count() > 0) {
            removeTab(0);
        }
        for (const QString& heading : QStringList(Tr::tr("Summary")) + view_.headings()) {
            const QString text =
                fontMetrics().elidedText(printable(heading), Qt::ElideRight, 22 * fontMetrics().height());
            setTabToolTip(addTab(QString(text).replace(u'&', "&&")), plainToolTip(heading));
        }
    }
    setVisible(count() > 2);
    markSectionAt(view_.verticalScrollBar()->value());
}

void SectionBar::scrollTo(int tab) {
    const std::vector<int> places = view_.headingPlaces();
    if (!following_ && tab >= 0 && tab <= std::ssize(places)) {
        const QScopedValueRollback quietly(following_, true);
        view_.verticalScrollBar()->setValue(tab == 0 ? 0 : places[tab - 1]);
    }
}

void SectionBar::markSectionAt(int top) {
    if (!following_) {
        const QScopedValueRollback quietly(following_, true);
        const auto passed = [top](int place) { return top > 0 && place <= top + 2 * space::page; };
        setCurrentIndex(static_cast<int>(std::ranges::count_if(view_.headingPlaces(), passed)));
    }
}

}  // namespace covaria::widgets
