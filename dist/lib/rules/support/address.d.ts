export interface AddressFault {
    message: string;
    /** The address that was most likely meant. */
    meant?: string;
}
/**
 * Matches a simple, valid web address. Nearly every address has this form, and needs no further
 * checks.
 */
export declare const PLAIN_ADDRESS: string;
export declare function addressFault(url: string, noun: 'link' | 'image'): AddressFault | undefined;
/** Whether a link's name and address have changed places. */
export declare const isSwapped: (name: string, url: string) => boolean;
