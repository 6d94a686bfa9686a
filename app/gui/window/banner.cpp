#include "app/gui/window/banner.h"

#include "core/text/tr.h"
#include "widgets/style/labels.h"

#include <QBoxLayout>
#include <QPushButton>

namespace covaria::gui {

Banner::Banner(const QString& name) : text_(new widgets::ParagraphLabel(Paragraph::Tone::Warning)) {
    text_->setObjectName(name);
    (new QHBoxLayout(this))->addWidget(text_, 1);
    hide();
}

void Banner::display(const QString& message, std::vector<Choice> choices) {
    for (QPushButton* button : findChildren<QPushButton*>()) {
        button->hide();
        button->deleteLater();
    }
    choices.push_back({"dismiss", Tr::tr("Dismiss"), [] {}});
    for (const Choice& choice : choices) {
        auto* button = new QPushButton(choice.label);
        button->setObjectName(choice.name);
        layout()->addWidget(button);
        connect(button, &QPushButton::clicked, this, [this, act = choice.act] {
            hide();
            act();
        });
    }
    text_->setText(message);
    show();
}

}  // namespace covaria::gui
