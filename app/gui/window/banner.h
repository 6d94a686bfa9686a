#pragma once

#include <QWidget>

#include <functional>

namespace covaria::widgets {
class ParagraphLabel;
}

namespace covaria::gui {

/// A message across the top of the window, with a button for each way out.
class Banner : public QWidget {
    Q_OBJECT

public:
    struct Choice {
        QString name;
        QString label;
        std::function<void()> act;
    };

    explicit Banner(const QString& name);

    /// Any button hides it. The last only does that.
    void display(const QString& message, std::vector<Choice> choices = {});

private:
    widgets::ParagraphLabel* text_;
};

}  // namespace covaria::gui
