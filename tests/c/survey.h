/* Measures what is drawn between begin_survey and end_survey, through feedback mode.
 * Shapes must lie within SURVEY_REACH of the origin. */
#ifndef SURVEY_H
#define SURVEY_H

#include "check.h"

#define SURVEY_REACH 8

typedef struct {
    int points, lines, triangles;
    double length, area;
    /* Positive for a closed surface that is counterclockwise from outside. */
    double volume;
    GLfloat low[3], high[3];
} Survey;

static GLfloat survey_tokens[1 << 20];

static inline void begin_survey(void)
{
    glMatrixMode(GL_PROJECTION);
    glLoadIdentity();
    glOrtho(-SURVEY_REACH, SURVEY_REACH, -SURVEY_REACH, SURVEY_REACH, SURVEY_REACH, -SURVEY_REACH);
    glMatrixMode(GL_MODELVIEW);
    glFeedbackBuffer(COUNT(survey_tokens), GL_3D, survey_tokens);
    glRenderMode(GL_FEEDBACK);
}

static inline void survey_triangle(Survey *survey, const GLfloat *a, const GLfloat *b, const GLfloat *c)
{
    double squared = 0;
    for (int i = 0; i < 3; i++) {
        int j = (i + 1) % 3, k = (i + 2) % 3;
        double normal = (b[j] - a[j]) * (c[k] - a[k]) - (b[k] - a[k]) * (c[j] - a[j]);
        squared += normal * normal;
        survey->volume += a[i] * normal / 6;
    }
    survey->area += sqrt(squared) / 2;
    survey->triangles++;
}

static inline Survey end_survey(void)
{
    Survey survey = {.low = {INFINITY, INFINITY, INFINITY}, .high = {-INFINITY, -INFINITY, -INFINITY}};
    int used = glRenderMode(GL_RENDER);
    CHECK(used >= 0);
    for (GLfloat *at = survey_tokens; at < survey_tokens + used;) {
        GLenum token = *at++;
        int count = token == GL_POLYGON_TOKEN ? (int) *at++ : token == GL_POINT_TOKEN ? 1 : 2;
        for (int i = 0; i < 3 * count; i++) {
            at[i] = (at[i] / (i % 3 == 2 ? 1 : SIDE) * 2 - 1) * SURVEY_REACH;
            survey.low[i % 3] = fmin(survey.low[i % 3], at[i]);
            survey.high[i % 3] = fmax(survey.high[i % 3], at[i]);
        }
        survey.points += count == 1;
        survey.lines += count == 2;
        if (count == 2) survey.length += hypot(hypot(at[3] - at[0], at[4] - at[1]), at[5] - at[2]);
        for (int i = 2; i < count; i++) survey_triangle(&survey, at, at + 3 * (i - 1), at + 3 * i);
        at += 3 * count;
    }
    return survey;
}

#define SURVEY(drawing) (begin_survey(), drawing, end_survey())

#endif
