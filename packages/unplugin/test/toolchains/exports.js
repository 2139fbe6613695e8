export const used = () => "used";
export const unused = () => "an export that nobody uses";
