package org.fishlifecycle.input;

/** How to read a date such as 01/02/2020. */
public enum DateOrder {
    /** Tell from the file's other dates, and refuse it if none settles the matter. */
    DETECT,
    /** 1 February 2020. */
    DAY_FIRST,
    /** 2 January 2020. */
    MONTH_FIRST
}
